import { fallbackChain } from '@glossa/core';
import { fillPattern, type ParamValue, splitPath } from '@glossa/core/routing';
import { own } from '../own.ts';
import { listKnown, refuse } from '../refuse.ts';
import { createFinder } from './create-finder.ts';
import type { Endpoint, EndpointsConfig } from './definition.ts';
import { resolveSettings, resolveTable } from './resolve-table.ts';
import { originOf, resolveService } from './services.ts';
import type { AnyTable, Endpoints, LinkOptions, Links } from './types.ts';

/** Lets a bare path be parsed. */
const NO_ORIGIN = 'http://_.invalid';

export function requireEndpoint(endpoints: Record<string, Endpoint>, name: string): Endpoint {
  return (
    own(endpoints, name) ??
    refuse(`There is no endpoint "${name}". ${listKnown(Object.keys(endpoints))}`, 'invalid-value')
  );
}

function writeSuffix({ query = '', hash }: LinkOptions): string {
  const pairs =
    typeof query === 'string' || query instanceof URLSearchParams
      ? query
      : Object.entries(query).flatMap(([name, values]) =>
          [values].flat().flatMap((value) => (value == null ? [] : [[name, `${value}`]])),
        );
  const url = new URL(NO_ORIGIN);
  url.search = `${new URLSearchParams(pairs)}`;
  url.hash = hash ?? '';
  return url.search + url.hash;
}

function parseUrl(target: string | URL | Request): URL | undefined {
  const text = typeof target === 'object' && 'url' in target ? target.url : `${target}`;
  try {
    // Joined as text, so that `//api/users` is a path with a doubled slash and not a host.
    return new URL(text.startsWith('/') ? NO_ORIGIN + text : text, NO_ORIGIN);
  } catch {
    return undefined;
  }
}

/**
 * Defines the table of endpoints that server and browser share. An unknown parent or service, a
 * cycle, or two rows on one route are refused at once.
 *
 * @example
 * const api = defineEndpoints({
 *   api: { path: '/api', guards: ['signedIn'] },
 *   user: { parent: 'api', method: 'GET', path: '/users/:id' },
 * });
 * api.url('user', { params: { id: '7' } }); // '/api/users/7'
 */
export function defineEndpoints<const Table extends AnyTable>(
  table: Table & NoInfer<Links<Table>>,
  config: EndpointsConfig = {},
): Endpoints<Table> {
  const settings = resolveSettings(table, config);
  const { locales, defaultLocale } = settings;
  const list = resolveTable(table, settings);
  const endpoints = Object.fromEntries(list.map((endpoint) => [endpoint.name, endpoint]));
  const base = splitPath(config.base ?? '').reduce(
    (path, name) => `${path}/${encodeURI(name)}`,
    '',
  );
  const find = createFinder(list, base, ({ service }) => service);
  const origins = new Map(
    Object.entries(config.services ?? {}).map(([name, service]) => [
      name,
      resolveService(name, service),
    ]),
  );

  function url(
    name: string,
    options: LinkOptions & { params?: Record<string, ParamValue> } = {},
  ): string {
    const { service = '', path, paths } = requireEndpoint(endpoints, name);
    const addresses = origins.get(service);
    if (options.internal && !addresses) {
      refuse(`The endpoint "${name}" has no internal URL. Give it a \`service\`.`, 'invalid-value');
    }
    const origin = addresses ? originOf(service, addresses, options.internal === true) : '';
    const chain = options.locale ? fallbackChain(options.locale, settings) : [];
    const pattern = chain.map((locale) => own(paths, locale)).find(Boolean) ?? path;
    return origin + base + fillPattern(pattern, options.params) + writeSuffix(options);
  }

  const match: Endpoints['match'] = (target, options = {}) => {
    const request = typeof target === 'object' && 'url' in target ? target : undefined;
    const { method = request?.method ?? 'GET', service } =
      typeof options === 'string' ? { method: options } : options;
    const url = parseUrl(target);
    if (!url) return undefined;
    const hosted = [...origins]
      .filter(([, addresses]) => Object.values(addresses).includes(url.origin))
      .map(([name]) => name);
    const services = service === undefined ? hosted : [service];
    const { endpoint, params, locale } = find({
      url,
      method,
      request,
      locales,
      accepts: (row) => !services.length || !row.service || services.includes(row.service),
    });
    return endpoint && { name: endpoint.name, params, locale, meta: endpoint.meta as never };
  };

  const api: unknown = { table, endpoints, locales, defaultLocale, base, url, match };
  return api as Endpoints<Table>;
}
