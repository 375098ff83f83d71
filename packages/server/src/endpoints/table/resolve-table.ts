import { fallbackChain } from '@glossa/core';
import { type Pattern, paramNames, parsePattern, restNames } from '@glossa/core/internal';
import { own } from '../own.ts';
import { listKnown, refuse } from '../refuse.ts';
import { PARTS } from '../validation/schema.ts';
import { checkDefinition, responsesOf } from './check-definition.ts';
import type { Endpoint, EndpointDefinition, EndpointsConfig } from './definition.ts';

type Table = Readonly<Record<string, EndpointDefinition>>;

export type Settings = EndpointsConfig & { locales: readonly string[] };

function union(first: readonly string[] = [], second: readonly string[] = []): string[] {
  return [...new Set([...first, ...second])];
}

/** The rows that `field` leads through, from the farthest to the named one. */
function follow(table: Table, name: string, field: 'parent' | 'clone'): string[] {
  const chain = [name];
  for (let next = table[name]?.[field]; next !== undefined; next = table[next]?.[field]) {
    if (!Object.hasOwn(table, next)) {
      const known = listKnown(Object.keys(table));
      refuse(`The endpoint "${chain.at(-1)}" has the unknown ${field} "${next}". ${known}`);
    }
    if (chain.includes(next)) {
      const cycle = [...chain, next].join(' → ');
      refuse(`The endpoints ${cycle} form a cycle. Remove one \`${field}\`.`);
    }
    chain.push(next);
  }
  return chain.reverse();
}

function applyClone(table: Table, name: string): EndpointDefinition {
  const chain = follow(table, name, 'clone').map((link) => table[link] as EndpointDefinition);
  const fields = chain.flatMap(Object.entries).filter(([, value]) => value !== undefined);
  return Object.fromEntries(fields);
}

/** A row's checks after its parent's and its source's: a clone sheds none, even under a new parent. */
function checksOf(rows: Table, name: string, kind: 'guards' | 'gates'): string[] {
  const seen = new Set<string>();
  const collect = (link: string | undefined): string[] => {
    if (link === undefined || seen.has(link)) return [];
    seen.add(link);
    const { parent, clone, [kind]: checks = [] } = rows[link] as EndpointDefinition;
    return [...collect(parent), ...collect(clone), ...checks];
  };
  return union(collect(name));
}

function kindOf(table: Table, rows: Table, name: string): Endpoint['kind'] {
  const row = rows[name] as EndpointDefinition;
  if (row.always) return 'always';
  if (row.prefix) return 'prefix';
  if (!row.method && Object.values(rows).some(({ parent }) => parent === name)) return 'group';
  const isUnchanged = Object.keys(table[name] ?? {}).every((key) => /^(clone|meta)$/.test(key));
  return row.clone !== undefined && isUnchanged ? 'alias' : 'endpoint';
}

function pathIn(
  locale: string,
  name: string,
  { path = '' }: Table[string],
  settings: Settings,
): string {
  if (typeof path === 'string') return path;
  const stranger = Object.keys(path).find((key) => !settings.locales.includes(key));
  if (stranger) {
    const known = listKnown(settings.locales);
    refuse(`The endpoint "${name}" has a path for the unknown locale "${stranger}". ${known}`);
  }
  const chain = [...fallbackChain(locale, settings), settings.defaultLocale];
  return (
    chain.map((candidate) => own(path, candidate)).find((found) => found !== undefined) ??
    refuse(`The endpoint "${name}" has no path for "${settings.defaultLocale}". Add one.`)
  );
}

/** The names of a path's params, as one text to compare. */
function paramsOf(name: string, path: string): string {
  let pattern: Pattern;
  try {
    pattern = parsePattern(path);
  } catch (error) {
    refuse(`The endpoint "${name}": ${(error as Error).message}`);
  }
  if (restNames(pattern).length > 1) {
    refuse(`The endpoint "${name}": The path "${path}" has more than one rest param.`);
  }
  return `${paramNames(pattern).sort()}`;
}

function resolvePaths(
  rows: Table,
  lineage: readonly string[],
  settings: Settings,
): Pick<Endpoint, 'path' | 'paths'> {
  const name = lineage.at(-1) as string;
  const join = (locale: string): string => {
    const parts = lineage.map((link) => pathIn(locale, link, rows[link] ?? {}, settings));
    if (parts.some((part) => /(?:^|\/)\.\.(?:\/|$)/.test(part))) {
      refuse(`The path of the endpoint "${name}" has "..". Write it without.`);
    }
    return `/${parts.join('/').split('/').filter(Boolean).join('/')}`;
  };
  const path = join(settings.defaultLocale ?? '');
  const paths = Object.fromEntries(settings.locales.map((locale) => [locale, join(locale)]));
  const names = paramsOf(name, path);
  // A gate reads params by name, so each translation has to supply them all.
  const odd = Object.values(paths).find((other) => paramsOf(name, other) !== names);
  if (odd) refuse(`The paths "${path}" and "${odd}" of "${name}" must have the same params.`);
  return { path, paths };
}

function resolveRow(table: Table, rows: Table, name: string, settings: Settings): Endpoint {
  const row = rows[name] as EndpointDefinition;
  const names = follow(rows, name, 'parent');
  const lineage = names.map((link) => rows[link] as EndpointDefinition);
  const kind = kindOf(table, rows, name);
  const isMiddleware = kind !== 'endpoint' && kind !== 'alias';
  const service = lineage.findLast((link) => link.service !== undefined)?.service;
  if (service !== undefined && !own(settings.services, service)) {
    const known = listKnown(Object.keys(settings.services ?? {}));
    refuse(`The endpoint "${name}" names the unknown service "${service}". ${known}`);
  }
  const { path, paths } = resolvePaths(rows, names, settings);
  if (!isMiddleware && (row.path ?? row.match ?? row.parent) === undefined) {
    refuse(`The endpoint "${name}" needs a \`path\` or a \`match\`.`);
  }
  const lenders = lineage.filter((link) => link === row || !link.method);
  const schemas = PARTS.map((part) => [
    part,
    (part === 'body' ? [row] : lenders).flatMap((link) => link[part] ?? []),
  ]);
  return {
    name,
    kind,
    ancestors: names.slice(0, -1),
    clone: row.clone,
    methods: [row.method ?? (isMiddleware ? '*' : 'GET')].flat().map((text) => text.toUpperCase()),
    path,
    paths,
    isOpenEnded: isMiddleware || (!!row.match && row.path === undefined),
    match: row.match,
    guards: checksOf(rows, name, 'guards'),
    gates: checksOf(rows, name, 'gates'),
    service,
    schemas: Object.fromEntries(schemas),
    responses: responsesOf(row.response),
    bodyLimit: lineage.findLast((link) => link.bodyLimit !== undefined)?.bodyLimit,
    meta: row.meta,
  };
}

/** Fills in the locales, where the config leaves them to the paths. */
export function resolveSettings(table: Table, config: EndpointsConfig): Settings {
  for (const [name, definition] of Object.entries(table)) checkDefinition(name, definition);
  const written = Object.values(table).flatMap(({ path }) =>
    typeof path === 'object' ? Object.keys(path) : [],
  );
  const locales = config.locales ?? union(written, [config.defaultLocale ?? []].flat());
  const { defaultLocale = locales[0] } = config;
  if (defaultLocale !== undefined && !locales.includes(defaultLocale)) {
    refuse(`The default locale "${defaultLocale}" is not among \`locales\`. Add it.`);
  }
  return { ...config, locales, defaultLocale };
}

/** Every row with what it inherits, in the table's order, except that parents come first. */
export function resolveTable(table: Table, settings: Settings): Endpoint[] {
  const names = Object.keys(table);
  const rows = Object.fromEntries(names.map((name) => [name, applyClone(table, name)]));
  const ordered = union(names.flatMap((name) => follow(rows, name, 'parent')));
  const endpoints = ordered.map((name) => resolveRow(table, rows, name, settings));
  for (const { name, kind, match } of endpoints) {
    if (kind === 'always' && match) {
      refuse(`"${name}" always runs, so it cannot have \`match\`. Make it a \`prefix\`.`);
    }
    if (kind === 'group' && (match || rows[name]?.body)) {
      refuse(`The group "${name}" cannot have \`match\` or \`body\`. Move it to the children.`);
    }
  }
  return endpoints;
}
