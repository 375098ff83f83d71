import type { Flatten, Messages, Prefixes, ValueAt } from './catalog.ts';
import type { AnySpec, MessageSpecOf } from './message.ts';
import type { MessageGroup, Namespace, Register } from './options.ts';

export type { Locale, Register } from './options.ts';

/** A schema maps each key to the values and tags of its message. This one accepts anything. */
export type AnySchema = Record<string, AnySpec>;

declare const catalog: unique symbol;

/** Lets `t.raw` know the catalog that a schema was inferred from. */
export interface InferredFrom<Catalog> {
  readonly [catalog]: Catalog;
}

type Relative<Key, Name> = Name extends '' | undefined
  ? Key
  : Key extends `${Name & string}.${infer Rest}`
    ? Rest
    : never;

/** The schema of a literal catalog. Exported so that declaration files can name a translator's type. */
export type InferredSchema<Catalog, Name, Flat = Flatten<Catalog>> = {
  [Key in keyof Flat as Relative<Key, Name>]: MessageSpecOf<Flat[Key]>;
} & InferredFrom<Name extends '' | undefined ? Catalog : ValueAt<Catalog, Name & string>>;

type IsOpen<Catalog> = [keyof Catalog] extends [never]
  ? true
  : string extends keyof Catalog
    ? true
    : false;

/** The registered keys under a namespace, or all of them, with their values and tags. */
export type SchemaOf<Name = undefined> = [Name] extends [MessageGroup<infer Schema>]
  ? unknown extends Schema
    ? AnySchema
    : Schema
  : Register extends { keys: infer Keys; namespaces: infer Namespaces }
    ? [Name] extends [keyof Namespaces]
      ? Namespaces[Name]
      : [Name] extends [undefined | '']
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
  UsesRegister<Catalog> extends true
    ? Namespace
    : MessageGroup | '' | Prefixes<keyof Flatten<Catalog>>;

/** The schema of a catalog that is given directly, under a namespace or whole. */
export type CatalogSchema<Catalog, Name = undefined> = [Name] extends [MessageGroup]
  ? SchemaOf<Name>
  : UsesRegister<Catalog> extends true
    ? SchemaOf<Name>
    : InferredSchema<Catalog, Name>;

/** The last fallback is the fullest catalog; the first adds what only it has. */
export type Combine<Catalog, Fallbacks> = Fallbacks extends readonly [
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
