import type { FallbackConfig } from '@glossa/core';
import type { Schema } from '../validation/schema.ts';

type KnownMethod = 'GET' | 'HEAD' | 'POST' | 'PUT' | 'PATCH' | 'DELETE' | 'OPTIONS' | '*';
type Method = KnownMethod | (string & {});

/** Gives params or `true` if the URL fits. There is no request when a browser picks a view. */
export type MatchFunction = (
  url: URL,
  request: Request | undefined,
) => Readonly<Record<string, string | undefined>> | boolean | null | undefined;

/** One row of the table. */
export interface EndpointDefinition<Name extends string = string> {
  /** Added to the parent's. It may hold `:param` and `*`, and be given for each locale. */
  path?: string | { readonly [locale: string]: string };
  /** `GET` by default; `*` is any. A row with children and no method is a group. */
  method?: Method | readonly Method[];
  /** The row whose path, guards, gates, service and body limit this one inherits. */
  parent?: Name;
  /** The row to copy. Fields given here replace its own, but guards and gates are added. */
  clone?: Name;
  /** Who is it? All must pass, or the answer is 401. */
  guards?: readonly string[];
  /** May they touch these params? All must pass, or the answer is 403. */
  gates?: readonly string[];
  /** One of the config's `services`. */
  service?: string;
  /** Runs as middleware for this path and all below it. */
  prefix?: boolean;
  /** Runs as middleware for every request, before the prefix routes. */
  always?: boolean;
  /** A further condition on the URL. With no `path`, it is asked about all below the parent. */
  match?: MatchFunction;
  params?: Schema;
  query?: Schema;
  /** Header names are in lower case. */
  headers?: Schema;
  body?: Schema;
  /** By status (`200`, `'4xx'`, `default`), or one schema for every 2xx. */
  response?: Schema;
  /** In bytes. */
  bodyLimit?: number;
  /** Anything of your own, such as the view to show. */
  meta?: unknown;
}

/** Where a service is reached. */
export interface Service {
  /** Only an open service is given a public URL. */
  open?: boolean | undefined;
  /** The public host, such as `api.example.com` (HTTPS) or `http://localhost:3000`. */
  host?: string | undefined;
  /** The host for calls between services, such as `users.internal` (HTTP). */
  internalHost?: string | undefined;
  /** The port of the internal host. */
  port?: number | string | undefined;
}

/** The second argument of `defineEndpoints`. */
export interface EndpointsConfig {
  /** By default, those of the translated paths. */
  locales?: readonly string[] | undefined;
  /** By default, the first locale. */
  defaultLocale?: string | undefined;
  /** Whose path a locale takes when it has none: by default its parent's, then the default's. */
  fallbacks?: FallbackConfig | undefined;
  /** What comes before every path, and before a locale prefix. */
  base?: string | undefined;
  services?: { readonly [name: string]: Service } | undefined;
}

/** A row with all that it inherits. */
export interface Endpoint {
  name: string;
  /** An alias is a clone that changes nothing, and so shares its source's route. */
  kind: 'endpoint' | 'alias' | 'group' | 'prefix' | 'always';
  /** Outermost first. */
  ancestors: readonly string[];
  clone: string | undefined;
  methods: readonly string[];
  /** The whole pattern in the default locale. */
  path: string;
  /** The whole pattern in each of the table's locales. */
  paths: Readonly<Record<string, string>>;
  /** Whether all paths below its own fit too. */
  isOpenEnded: boolean;
  match: MatchFunction | undefined;
  guards: readonly string[];
  gates: readonly string[];
  service: string | undefined;
  /** Those of its groups, then its own. */
  schemas: Readonly<Record<'params' | 'query' | 'headers' | 'body', readonly Schema[]>>;
  responses: Readonly<Record<string, Schema>>;
  bodyLimit: number | undefined;
  meta: unknown;
}
