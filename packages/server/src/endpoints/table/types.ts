import type { PatternParams } from '@glossa/core/routing';
import type { OutputOf } from '../validation/schema.ts';
import type { Endpoint, EndpointDefinition } from './definition.ts';

export type AnyTable = Readonly<Record<string, EndpointDefinition>>;

export type NameOf<Table> = keyof Table & string;

/** Holds `parent` and `clone` to the table's own names, unless they are known only as strings. */
export type Links<Table> = Record<
  string,
  EndpointDefinition<
    string extends Field<Table[keyof Table], 'parent' | 'clone'> ? string : NameOf<Table>
  >
>;

export type Field<Row, Key extends string> = Row extends unknown
  ? Key extends keyof Row
    ? NonNullable<Row[Key]>
    : never
  : never;

/** A row with what it clones. `Seen` ends a cycle, which is refused when the code runs. */
export type RowOf<Table, Name, Seen = never> =
  Name extends Exclude<keyof Table, Seen>
    ? Table[Name] extends { clone: infer Source }
      ? Omit<RowOf<Table, Source, Seen | Name>, keyof Table[Name]> & Table[Name]
      : Table[Name]
    : never;

/** A row and its ancestors, as a union. In a table whose names are not known, that is any row. */
type Lineage<Table, Name, Seen = never> = string extends keyof Table
  ? Table[keyof Table]
  : Name extends Exclude<keyof Table, Seen>
    ? RowOf<Table, Name> | Lineage<Table, Field<RowOf<Table, Name>, 'parent'>, Seen | Name>
    : never;

type Items<List> = List extends readonly (infer Item extends string)[] ? Item : never;

/** The guards or gates that a row has, inherited ones included. */
export type ChecksOf<Table, Name, Kind extends 'guards' | 'gates'> = Items<
  Field<Lineage<Table, Name>, Kind>
>;

type Patterns<Path> = Path extends string ? Path : Extract<Path[keyof Path], string>;

type PatternOf<Table, Name> = Patterns<Field<Lineage<Table, Name>, 'path'>>;

type Simplify<Shape> = { [Key in keyof Shape]: Shape[Key] } & {};

type Intersect<Union> = (Union extends unknown ? (value: Union) => void : never) extends (
  value: infer All,
) => void
  ? All
  : never;

/** The params in a row's path, as text. A match function may add any. */
export type TextParams<Table, Name> = Simplify<
  { [Key in keyof PatternParams<PatternOf<Table, Name>>]-?: string } & ([
    Field<RowOf<Table, Name>, 'match'>,
  ] extends [never]
    ? unknown
    : Record<string, string>)
>;

type SchemasOf<Table, Name, Part extends string> = Field<
  RowOf<Table, Name> | Exclude<Lineage<Table, Name>, { method: unknown }>,
  Part
>;

type Checked<Table, Name, Part extends string, Otherwise> = [SchemasOf<Table, Name, Part>] extends [
  never,
]
  ? Otherwise
  : Intersect<OutputOf<SchemasOf<Table, Name, Part>, Record<string, unknown>>>;

type Override<Text, Values> = string extends keyof Values
  ? Record<keyof Text, string | number | boolean>
  : Simplify<Omit<Text, keyof Values> & Values>;

/** The parts of a request once their schemas have passed them. */
export interface InputOf<Table, Name> {
  params: Override<TextParams<Table, Name>, Checked<Table, Name, 'params', unknown>>;
  query: Checked<Table, Name, 'query', Record<string, string | string[] | undefined>>;
  headers: Checked<Table, Name, 'headers', Record<string, string | undefined>>;
  body: [Field<RowOf<Table, Name>, 'body'>] extends [never]
    ? unknown
    : OutputOf<Field<RowOf<Table, Name>, 'body'>, unknown>;
}

type QueryValue = string | number | bigint | boolean | null | undefined;

export interface LinkOptions {
  /** Picks the translated path. The default locale by default. */
  locale?: string | undefined;
  query?: string | URLSearchParams | Record<string, QueryValue | readonly QueryValue[]> | undefined;
  hash?: string | undefined;
  /** For a call between services: the internal host and port, in place of the public host. */
  internal?: boolean | undefined;
}

type UrlArguments<Params> =
  Record<never, never> extends Params
    ? [
        options?: LinkOptions & {
          params?: keyof Params extends never ? Record<string, never> : Params;
        },
      ]
    : [options: LinkOptions & { params: Params }];

// Without `as`, TypeScript follows the parents of a name that it has yet to infer, and never ends.
type UrlArgumentsByName<Table> = {
  [Name in NameOf<Table> as Name]: UrlArguments<PatternParams<PatternOf<Table, Name>>>;
};

/** The endpoint that a URL leads to. Testing `name` narrows `params`. */
export type EndpointMatch<Table = AnyTable> = {
  [Name in NameOf<Table>]: {
    name: Name;
    params: TextParams<Table, Name>;
    /** The locale that the URL names, by a prefix or a translated path. */
    locale: string | undefined;
    meta: [Field<RowOf<Table, Name>, 'meta'>] extends [never]
      ? undefined
      : Field<RowOf<Table, Name>, 'meta'>;
  };
}[NameOf<Table>];

/** A table of endpoints, for server and browser alike. */
export interface Endpoints<Table = AnyTable> {
  /** The rows as they were given. */
  readonly table: Table;
  /** The rows with all that they inherit. */
  readonly endpoints: { readonly [Name in keyof Table]: Endpoint };
  readonly locales: readonly string[];
  readonly defaultLocale: string | undefined;
  /** Such as `/v1`; empty when there is none. */
  readonly base: string;
  /** The link to an endpoint: a path, or a whole URL if the endpoint names a service. */
  url<Name extends NameOf<Table>>(name: Name, ...options: UrlArgumentsByName<Table>[Name]): string;
  /** The endpoint that a URL leads to, by default with GET. No guard is asked. */
  match(
    url: string | URL | Request,
    options?: string | { method?: string | undefined; service?: string | undefined },
  ): EndpointMatch<Table> | undefined;
}
