/** A message as `precompile` stores it: the format version, then its nodes. */
export interface PrecompiledMessage {
  readonly $g: readonly unknown[];
  /** The source text, where `t.raw` may need it. */
  readonly source?: string;
}

/** ICU source text, its precompiled form, or a function of its values. */
export type Message = string | PrecompiledMessage | ((values: never, locale: string) => string);

/** A catalog: messages in groups and arrays, under dotted keys, or both. */
export type Messages = object;

/** What ends a path. Numbers and the like are no messages, but `t.raw` can read them. */
type Leaf = Message | number | boolean | null | undefined;

/** The names of a group, or the indexes of an array. */
type Names<Group> = Group extends readonly unknown[]
  ? number extends Group['length']
    ? number
    : keyof Group & `${number}`
  : keyof Group & (string | number);

/** Each `[key, value]` of a catalog. A path that reaches `Depth` names ends there. */
type Entries<
  Group,
  Depth = 12,
  Prefix extends string = '',
  Level extends unknown[] = [0],
  Name = Names<Group>,
> = Name extends keyof Group & (string | number)
  ? Level['length'] extends Depth
    ? [`${Prefix}${Name}`, Group[Name]]
    : unknown extends Group[Name]
      ? [`${Prefix}${Name}` | `${Prefix}${Name}.${string}`, string]
      : [Group[Name]] extends [Leaf]
        ? [`${Prefix}${Name}`, Group[Name]]
        : Entries<NonNullable<Group[Name]>, Depth, `${Prefix}${Name}.`, [...Level, 0]>
  : never;

/** As `Entries`, for keys alone, and through each member of a union. */
type Keys<
  Group,
  Depth,
  Prefix extends string = '',
  Level extends unknown[] = [0],
> = Group extends unknown
  ? Names<Group> extends infer Name
    ? Name extends keyof Group & (string | number)
      ? Level['length'] extends Depth
        ? `${Prefix}${Name}`
        : unknown extends Group[Name]
          ? `${Prefix}${Name}` | `${Prefix}${Name}.${string}`
          : KeysAt<Group[Name], Depth, `${Prefix}${Name}`, Level>
      : never
    : never
  : never;

type KeysAt<Value, Depth, Key extends string, Level extends unknown[]> = [Value] extends [Leaf]
  ? Key
  :
      | (Value extends Message ? Key : never)
      | Keys<Exclude<Value, Leaf>, Depth, `${Key}.`, [...Level, 0]>;

/** The dotted keys of a catalog, or of any in a union. With `Depth`, keys are cut after that many names. */
export type MessageKeys<Catalog, Depth extends number = 12> =
  Keys<Catalog, Depth> extends infer Key extends string ? Key : never;

/**
 * A catalog with every message under its full dotted key: what `flatten` returns. With `Depth`, the
 * groups at that level stay whole.
 */
export type Flatten<Catalog, Depth extends number = 12> = [keyof Catalog] extends [never]
  ? Record<string, Message>
  : Entries<Catalog, Depth> extends infer All extends [string, unknown]
    ? { [Entry in All as Entry[0]]: Entry[1] }
    : never;

type Under<Group, Key, Name = Names<Group>> = Name extends keyof Group & (string | number)
  ? Key extends `${Name}`
    ? Group[Name]
    : Key extends `${Name}.${infer Rest}`
      ? Group[Name] extends Leaf
        ? never
        : ValueAt<Group[Name], Rest>
      : never
  : never;

/** The message, group or array at a dotted key. */
export type ValueAt<Catalog, Key extends string> = Key extends keyof Catalog
  ? Catalog[Key]
  : Under<Catalog, Key>;

/** An item of the array at a dotted key. */
export type ItemAt<Catalog, Key extends string> =
  ValueAt<Catalog, Key> extends readonly (infer Item)[] ? Item : never;

/** The groups that a dotted key lies in. */
export type Prefixes<Key, Before extends string = ''> = Key extends `${infer Name}.${infer Rest}`
  ? `${Before}${Name}` | Prefixes<Rest, `${Before}${Name}.`>
  : never;
