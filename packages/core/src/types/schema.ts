import type { Flatten, Messages, ValueAt } from './catalog.ts';
import type { AnySpec, MessageSpecOf } from './message.ts';
import type { Translator, TranslatorOptions } from './translator.ts';

/**
 * Declare your app's types here, or let `glossa types` do it:
 *
 * ```ts
 * declare module '@glossa/core' {
 *   interface Register { locale: 'en' | 'es'; messages: typeof en }
 * }
 * ```
 */
// biome-ignore lint/suspicious/noEmptyInterface: users fill it by declaration merging.
export interface Register {}

/** A registered locale; any string if none is registered. */
export type Locale = Register extends { locale: infer Known extends string } ? Known : string;

/** A schema maps each key to the values and tags of its message. This one accepts anything. */
export type AnySchema = Record<string, AnySpec>;

declare const catalog: unique symbol;

/** Lets `t.raw` know the catalog that a schema was inferred from. */
export interface InferredFrom<Catalog> {
  readonly [catalog]: Catalog;
}

/** Messages that bring their own text, such as the result of `defineMessages`. */
export interface MessageGroup<Schema = unknown> {
  /** Gives the options with this group's namespace and fallbacks. */
  extend(options: TranslatorOptions): TranslatorOptions;
  /** Carries the type only. */
  readonly schema?: Schema;
}

type Prefixes<Key, Before extends string = ''> = Key extends `${infer Name}.${infer Rest}`
  ? `${Before}${Name}` | Prefixes<Rest, `${Before}${Name}.`>
  : never;

type Relative<Key, Name> = Name extends string
  ? Key extends `${Name}.${infer Rest}`
    ? Rest
    : never
  : Key;

/** The schema of a literal catalog. Exported so that declaration files can name a translator's type. */
export type InferredSchema<Catalog, Name, Flat = Flatten<Catalog>> = {
  [Key in keyof Flat as Relative<Key, Name>]: MessageSpecOf<Flat[Key]>;
} & InferredFrom<Name extends string ? ValueAt<Catalog, Name> : Catalog>;

type IsOpen<Catalog> = [keyof Catalog] extends [never]
  ? true
  : string extends keyof Catalog
    ? true
    : false;

/** A registered namespace, or a group of messages; any string if none is registered. */
export type Namespace =
  | MessageGroup
  | (Register extends { namespaces: infer Namespaces }
      ? keyof Namespaces & string
      : Register extends { messages: infer Catalog }
        ? Prefixes<keyof Flatten<Catalog>>
        : string);

/** The registered keys under a namespace, or all of them, with their values and tags. */
export type SchemaOf<Name = undefined> = [Name] extends [MessageGroup<infer Schema>]
  ? unknown extends Schema
    ? AnySchema
    : Schema
  : Register extends { keys: infer Keys; namespaces: infer Namespaces }
    ? [Name] extends [keyof Namespaces]
      ? Namespaces[Name]
      : [Name] extends [undefined]
        ? Keys
        : AnySchema
    : Register extends { messages: infer Catalog }
      ? InferredSchema<Catalog, Name>
      : AnySchema;

type RegisteredNames = Register extends { keys: infer Keys; namespaces: infer Namespaces }
  ? keyof Keys | keyof Namespaces
  : Register extends { messages: infer Catalog }
    ? keyof Catalog
    : never;

/** A catalog speaks for itself unless it is untyped, or is a translation of the registered one. */
type UsesRegister<Catalog> =
  IsOpen<Catalog> extends true ? true : [keyof Catalog] extends [RegisteredNames] ? true : false;

/** The namespaces of a catalog that is given directly. */
export type CatalogNamespace<Catalog> =
  UsesRegister<Catalog> extends true ? Namespace : MessageGroup | Prefixes<keyof Flatten<Catalog>>;

/** The schema of a catalog that is given directly, under a namespace or whole. */
export type CatalogSchema<Catalog, Name = undefined> = [Name] extends [MessageGroup]
  ? SchemaOf<Name>
  : UsesRegister<Catalog> extends true
    ? SchemaOf<Name>
    : InferredSchema<Catalog, Name>;

/** The last fallback is the fullest catalog; the first adds what only it has. */
type Combine<Catalog, Fallbacks> = Fallbacks extends readonly [
  ...unknown[],
  { messages: infer Last },
]
  ? IsOpen<Last> extends true
    ? Last
    : [keyof Catalog] extends [never]
      ? Last
      : IsOpen<Catalog> extends true
        ? Last
        : UsesRegister<Last> extends true
          ? Last
          : Omit<Flatten<Catalog>, keyof Flatten<Last>> & Last
  : Fallbacks extends readonly never[]
    ? Catalog
    : Messages;

export type CreateTranslator = <
  const Catalog extends Messages,
  const Fallbacks extends NonNullable<TranslatorOptions['fallbacks']> = [],
  const Name extends CatalogNamespace<Combine<Catalog, Fallbacks>> | undefined = undefined,
>(
  options: Omit<TranslatorOptions, 'messages' | 'fallbacks' | 'namespace'> & {
    messages: Catalog;
    fallbacks?: Fallbacks;
    namespace?: Name;
  },
) => Translator<CatalogSchema<Combine<Catalog, Fallbacks>, Name>>;
