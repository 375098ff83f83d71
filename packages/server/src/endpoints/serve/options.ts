import type { DetectionStrategy, I18n, Locale, SchemaOf, Translator } from '@glossa/core';
import type { RequestTracer } from '../../handler/options.ts';
import type { AnyTable, ChecksOf, Field, InputOf, NameOf, RowOf } from '../table/types.ts';
import type { AjvInstance, StandardSchema } from '../validation/schema.ts';
import type { Outcome } from './outcome.ts';

type Awaitable<Value> = Value | PromiseLike<Value>;

/** What guards, gates and handlers are all told. */
export interface RequestContext<Schema = SchemaOf> {
  /** A handler's own row. For a guard or a gate, the endpoint that was asked for, if any. */
  name: string;
  url: URL;
  locale: Locale;
  t: Translator<Schema>;
  /** Shared by all that run for one request. */
  state: Record<string, unknown>;
}

/** Who is it? `true` lets them in, and so does an identity, which becomes `user`. */
export type Guard<Schema = SchemaOf> = (
  request: Request,
  context: RequestContext<Schema> & { params: Record<string, string>; user: unknown },
) => Awaitable<boolean | object | string | number | null | undefined>;

/** May they touch these params? It sees them as the handler will, after their schema. */
export type Gate<Params = Record<string, unknown>, User = unknown, Schema = SchemaOf> = (
  request: Request,
  context: RequestContext<Schema> & { params: Params; user: User },
) => Awaitable<boolean | Response | null | undefined>;

/** What a handler is given. */
export type HandlerContext<
  Table = AnyTable,
  Name = string,
  User = unknown,
  Schema = SchemaOf,
> = RequestContext<Schema> &
  InputOf<Table, Name> & {
    /** Its body can still be read. */
    request: Request;
    /** The identity that a guard returned. */
    user: User;
    /** For middleware: runs the rest, and gives its response. It never throws. */
    next(): Promise<Response>;
  };

type SchemaInput<Given> = Given extends StandardSchema<infer Input, unknown> ? Input : unknown;

type ValueOf<Given> = [Given] extends [never]
  ? unknown
  : Given extends StandardSchema
    ? SchemaInput<Given>
    : SchemaInput<Given[keyof Given]>;

type Reply<Value> = Awaitable<Response | Value | Outcome<Value> | Outcome<undefined>>;

/** Answers with a Response, an outcome or a value. Middleware that returns nothing lets the rest run. */
export type Handler<Table = AnyTable, Name = string, User = unknown, Schema = SchemaOf> = (
  context: HandlerContext<Table, Name, User, Schema>,
  next: () => Promise<Response>,
) => Reply<ValueOf<Field<RowOf<Table, Name>, 'response'>>>;

type Identity<Check> = Check extends (...input: never[]) => infer Result
  ? Exclude<Awaited<Result>, boolean | Response | null | undefined>
  : never;

type UserOf<Table, Name, Guards> = Name extends unknown
  ? [Identity<Guards[ChecksOf<Table, Name, 'guards'> & keyof Guards]>] extends [never]
    ? undefined
    : Identity<Guards[ChecksOf<Table, Name, 'guards'> & keyof Guards]>
  : never;

type IsGroup<Table, Name> =
  RowOf<Table, Name> extends { method: unknown } | { prefix: true }
    ? false
    : string extends Field<Table[keyof Table], 'parent'>
      ? false
      : Name extends Field<Table[keyof Table], 'parent'>
        ? true
        : false;

/** The rows whose params a gate is asked about. */
type Behind<Table, GateName> = {
  [Name in NameOf<Table>]: IsGroup<Table, Name> extends true
    ? never
    : GateName extends ChecksOf<Table, Name, 'gates'>
      ? Name
      : never;
}[NameOf<Table>];

type ParamsOf<Table, Name> = Name extends unknown ? InputOf<Table, Name>['params'] : never;

export type GuardsFor<Table, Schema> = {
  [Name in ChecksOf<Table, NameOf<Table>, 'guards'>]?: Guard<Schema>;
};

/** What `serveEndpoints` asks of a tracer. `createTracer` from `@glossa/server/trace` makes one. */
export interface EndpointTracer extends RequestTracer {
  info(message: string, details: { origin: string; status?: number }): void;
  error(error: unknown, details: { origin: string; status?: number }): void;
}

/** The options of `serveEndpoints`. */
export interface ServeOptions<
  Table = AnyTable,
  Guards = GuardsFor<Table, SchemaOf>,
  Schema = SchemaOf,
> {
  guards?: Guards;
  // Without `& string`, a gate's parameters get no types while `Guards` is being inferred.
  gates?: {
    [Name in ChecksOf<Table, NameOf<Table>, 'gates'> & string]?: Gate<
      ParamsOf<Table, Behind<Table, Name>>,
      UserOf<Table, Behind<Table, Name>, Guards>,
      NoInfer<Schema>
    >;
  };
  /** A clone with no handler takes its source's. */
  handlers: {
    [Name in NameOf<Table>]?: Handler<Table, Name, UserOf<Table, Name, Guards>, NoInfer<Schema>>;
  };
  /** Serves only this service's rows, and those that name none. */
  service?: string | undefined;
  /** The app's messages. By default those of the locale middleware, if the request is inside it. */
  i18n?: I18n<Schema, string> | undefined;
  /** Namespaces to load beside those of `i18n`. */
  namespaces?: readonly string[] | undefined;
  /** Tried in order. The default is `['url', 'cookie', 'header']`. */
  detect?: readonly DetectionStrategy<Request>[] | undefined;
  /** The name of the locale's cookie, which is only read. `false` ignores it. */
  cookie?: string | boolean | undefined;
  /** The parameter that the `query` strategy reads; `locale` by default. */
  queryName?: string | undefined;
  /** In bytes, for rows that set none; 1 MiB by default. */
  bodyLimit?: number | undefined;
  /** The `WWW-Authenticate` header of a 401; `Bearer` by default. */
  challenge?: string | undefined;
  /** Your own Ajv, with its formats and keywords. By default the installed one is loaded. */
  ajv?: AjvInstance | undefined;
  tracer?: EndpointTracer | undefined;
  /** Gets the errors that the client is not shown. By default the tracer or the console does. */
  onError?: ((error: unknown, request: Request) => unknown) | undefined;
}

/** Answers requests. It is also middleware for Express and Connect, and a listener for `node:http`. */
export interface Serve {
  /** With `next`, a path that the table does not serve is passed on instead of getting a 404. */
  (request: Request, next?: (request: Request) => Response | Promise<Response>): Promise<Response>;
  (
    request: { headers: object },
    response: { end: unknown },
    next?: (error?: unknown) => void,
  ): void;
  (request: Request): Promise<Response>;
}
