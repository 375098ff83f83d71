import { remember } from '../remember.ts';
import type {
  BaseTranslator,
  RenderArguments,
  RichArguments,
  RichSegment,
  TextArguments,
  WithTexts,
} from '../types/translator.ts';

/** As a call signature, go-to-definition would offer this beside the catalog's line. */
type Text<Spec> = (...values: TextArguments<Spec>) => string;

/** One message. `Rich` is what the translator's `rich` gives: segments, or a framework's nodes. */
export interface Accessor<Spec, Rich> extends Text<Spec> {
  rich(
    ...values: [Rich] extends [RichSegment[]]
      ? RichArguments<Spec>
      : RenderArguments<Spec, ((chunks: Rich) => Rich) | Extract<Rich, { props: unknown }>, Rich>
  ): Rich;
  markup(...values: RenderArguments<Spec, (html: string) => string>): string;
}

/** Without types, any path may be a message or a group. */
type OpenAccessors = { readonly [name: string]: OpenAccessors } & ((...values: object[]) => string);

type FirstName<Key> = Key extends `${infer Name}.${string}` ? Name : Key;

type Below<Schema, Name extends string> = {
  [Key in keyof Schema as Key extends `${Name}.${infer Rest}` ? Rest : never]: Schema[Key];
};

/** A mapped type keeps a property's comment and place only where it maps `keyof`, as here. */
type Documented<Spec> = [Spec] extends [never]
  ? unknown
  : [Spec] extends [WithTexts<infer Texts extends Record<string, string>>]
    ? string extends keyof Texts
      ? unknown
      : { readonly [Name in keyof Texts]: unknown }
    : unknown;

/** The messages that are in no further group. */
type Leaves<Schema> = Schema[Exclude<keyof Schema, `${string}.${string}` | symbol>];

type Tree<Schema, Rich> = Documented<Leaves<Schema>> & {
  readonly [Name in FirstName<keyof Schema & string>]: (Name extends keyof Schema
    ? Accessor<Schema[Name], Rich>
    : unknown) &
    Tree<Below<Schema, Name>, Rich>;
};

/** A translator's messages as nested functions. */
export type Accessors<Schema, Rich = RichSegment[]> = string extends keyof Schema
  ? OpenAccessors
  : Tree<Schema, Rich>;

type Format = (key: string, ...values: unknown[]) => unknown;
type AnyTranslator = Format & { has(key: string): boolean; rich: Format; markup: Format };

const roots = new WeakMap<object, unknown>();

function accessorAt(t: AnyTranslator, path: string | undefined): unknown {
  const children = new Map<string, unknown>();
  const format = (...values: unknown[]): unknown => t(path ?? '', ...values);
  return new Proxy(format, {
    get(_format, name): unknown {
      if (typeof name === 'symbol') return undefined;
      const key = path === undefined ? name : `${path}.${name}`;
      const isMethod = name === 'rich' || name === 'markup';
      // A message of that name always wins over these.
      if ((isMethod || name === 'then' || name in format) && !t.has(key)) {
        // Otherwise `await` would take an accessor for a promise, and wait for ever.
        if (name === 'then') return undefined;
        if (path !== undefined && isMethod && t.has(path)) {
          return (...values: unknown[]) => t[name](path, ...values);
        }
        const isInvocation = name === 'call' || name === 'apply' || name === 'bind';
        if (path !== undefined && isInvocation && t.has(path)) return format[name];
      }
      return remember(children, name, () => accessorAt(t, key));
    },
  });
}

/** A translator that asks the store for its `t` at each call. */
function following(store: { readonly t: AnyTranslator }): AnyTranslator {
  const format: Format = (...given) => store.t(...given);
  const rich: Format = (...given) => store.t.rich(...given);
  const markup: Format = (...given) => store.t.markup(...given);
  return Object.assign(format, { rich, markup, has: (key: string) => store.t.has(key) });
}

type Source<Schema, Rich> = BaseTranslator<Schema> & { rich(key: never, ...values: never): Rich };

/**
 * Gives a translator's messages as typed properties: `m.buttons.save()`, `m.items({ count })`,
 * `m.terms.rich({ … })`. The same translator always gives the same object. Given a locale store,
 * each call is in the locale then on show.
 */
export function accessors<Schema, Rich>(
  source: Source<Schema, Rich> | { readonly t: Source<Schema, Rich> },
): Accessors<Schema, Rich> {
  const root = remember(roots, source, () => {
    const t = typeof source === 'function' ? source : following(source as never);
    return accessorAt(t as AnyTranslator, undefined);
  });
  return root as Accessors<Schema, Rich>;
}
