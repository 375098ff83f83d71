import type { MessageTags, MessageValues } from '../types/message.ts';

type AnyFunction = (...parameters: never) => unknown;
type Leaf = string | AnyFunction;
type At<Group, Key> = Group extends unknown
  ? Key extends keyof Group
    ? Group[Key]
    : never
  : never;

/** The keys of a group, or the indexes of a tuple. */
type Keys<Group> = Group extends readonly unknown[] ? keyof Group & `${number}` : keyof Group;

/** Whether a part of the spec is one message. `{ name: string }` is, if the base locale has text there. */
type IsMessage<Spec, Base> = [Spec] extends [object]
  ? [Spec] extends [AnyFunction]
    ? true
    : [Extract<Base, Leaf>] extends [never]
      ? false
      : true
  : true;

/** The values of a message. A bare `string` in the spec leaves them to the base locale. */
type ValuesOf<Spec, Base> = [Spec] extends [Leaf]
  ? MessageValues<string extends Spec ? Base : Spec>
  : [Spec] extends [object]
    ? Spec
    : Record<never, never>;

type NamesOf<Values> = Values extends unknown ? keyof Values & string : never;

type HasPath<Values, Name> = Values extends unknown
  ? Name extends keyof Values
    ? true
    : Name extends `${infer First extends keyof Values & string}.${infer Rest}`
      ? HasPath<NonNullable<Values[First]>, Rest>
      : never
  : never;

type UnknownNames<Name, Values> = Name extends string
  ? [HasPath<Values, Name>] extends [never]
    ? `{${Name}}`
    : never
  : never;

/** The placeholders and tags that a text uses, and its message does not have. */
type Strays<Text, Spec, Base> = string extends Text
  ? never
  :
      | UnknownNames<NamesOf<MessageValues<Text>>, ValuesOf<Spec, Base>>
      | ([Base] extends [string]
          ? `<${Exclude<MessageTags<Text>, MessageTags<Base> | 'br'>}>`
          : never);

type Translation<Values> = (values: Values, locale: string) => string;

/** What a locale's catalog must be. A fault becomes a type that names it, for the compiler to print. */
type Checked<Given, Spec, Base> =
  IsMessage<NonNullable<Spec>, Base> extends true
    ? [Given] extends [string]
      ? [Strays<Given, Spec, Base>] extends [never]
        ? string
        : { unknownPlaceholder: Strays<Given, Spec, Base> }
      : string | Translation<ValuesOf<Spec, Base>>
    : CheckedGroup<Given, NonNullable<Spec>, Base>;

type CheckedGroup<Given, Spec, Base> = Spec extends readonly (infer Item)[]
  ? number extends Spec['length']
    ? {
        readonly [Key in keyof Given]: Checked<Given[Key], Item, At<Base, Key>>;
      } & readonly unknown[]
    : { readonly [Key in Keys<Spec>]: Checked<At<Given, Key>, Spec[Key], At<Base, Key>> }
  : { readonly [Key in keyof Spec]: Checked<At<Given, Key>, Spec[Key], At<Base, Key>> } & {
      readonly [Key in Exclude<keyof Given, keyof Spec>]: { unknownKey: Key };
    };

/** A catalog whose messages tell a translator the values that the spec gives them. */
type Typed<Given, Spec, Base> = [Given] extends [Leaf]
  ? [Given, Spec] extends [string, string | undefined]
    ? Given
    : Extract<Given, string> | Translation<ValuesOf<Spec, Base>>
  : {
      readonly [Key in keyof Given]: Typed<
        Given[Key],
        Spec extends readonly (infer Item)[] ? Item : At<Spec, Key>,
        At<Base, Key>
      >;
    };

/** Gives function messages their parameter's type, before anything is inferred. */
type Context<Spec> = [Spec] extends [Leaf]
  ? string | Translation<MessageValues<Spec>>
  : [Spec] extends [object]
    ? string | Translation<Spec> | GroupContext<Spec>
    : string | Translation<object>;

type GroupContext<Spec> = { readonly [Key in keyof Spec]: Context<Spec[Key]> };

type BaseOf<Catalogs, Locale> = Locale extends keyof Catalogs
  ? Catalogs[Locale]
  : Catalogs[keyof Catalogs];

type SpecOr<Spec, Base> = unknown extends Spec ? Base : Spec;

type DefineCatalogs<Spec> = <
  const Catalogs extends Record<string, object & GroupContext<Spec>>,
  const BaseLocale extends string = 'en',
  const English = unknown,
>(
  catalogs: Catalogs &
    (unknown extends Spec ? { en?: English } : unknown) &
    NoInfer<{
      // While functions still wait for their parameter types, the catalogs are not known yet.
      [Locale in keyof Catalogs]: string extends Locale
        ? GroupContext<English>
        : CheckedGroup<
            Catalogs[Locale],
            SpecOr<Spec, BaseOf<Catalogs, BaseLocale>>,
            BaseOf<Catalogs, BaseLocale>
          >;
    }>,
  ...baseLocale: [unknown, 'en'] extends [Spec, Exclude<'en', keyof Catalogs>]
    ? [baseLocale: BaseLocale & keyof Catalogs]
    : [baseLocale?: BaseLocale & keyof Catalogs]
) => {
  readonly [Locale in keyof Catalogs]: Typed<
    Catalogs[Locale],
    SpecOr<Spec, BaseOf<Catalogs, BaseLocale>>,
    BaseOf<Catalogs, BaseLocale>
  >;
};

/**
 * Declares catalogs by locale, so that a missing key or a misspelt placeholder in any of them is a
 * compile error. Without a `Spec`, the base locale is the spec: `en`, or the second argument.
 *
 * @example
 * const messages = defineTranslations<{ hello: (values: { name: string }) => string }>()({
 *   en: { hello: 'Hi {name}' },
 *   de: { hello: ({ name }) => `Hallo ${name}` },
 * });
 */
export function defineTranslations<Spec = unknown>(): DefineCatalogs<Spec> {
  return ((catalogs: object) => catalogs) as unknown as DefineCatalogs<Spec>;
}
