import { relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Project } from '@glossa/compiler';
import { catalogFileAt, IN_SOURCE_HINT } from '@glossa/compiler/internal';
import type { NextConfig } from 'next';
import { ROUTE_KINDS } from '../app/route-files.ts';
import type { LoaderOptions } from '../loader/loader-options.ts';
import { READS_SITE } from '../loader/routing-module.ts';

type Turbopack = NonNullable<NextConfig['turbopack']>;

// Spelled so that it is not the key of one of the user's rules.
const MODULES = '{*.js,*.jsx,*.ts,*.tsx,*.mjs,*.mts,*.json,glossa-rule}';
const EDGE = 'edge-light' as const;
const IS_SCRIPT = { not: { path: /\.json$/ } };
const ROUTE_FILE = new RegExp(`(^|/)(${ROUTE_KINDS.join('|')})\\.[^/]+$`);
/** The catalog formats that Turbopack can import with no loader of the user's. */
const IMPORTABLE = /\.(?:json|m?[jt]s)$/;
const BUILT_FILE = /(^|\/)dist\/[\w-]+\.js$/;
const GENERATED_MODULE = /(^|\/)dist\/glossa-(routing|catalogs|formatters|proxy)\.js$/;

/** The user's Turbopack settings, with our loader ahead of theirs and no parser for the browser. */
export function withTurbopackRules(
  given: Turbopack | undefined,
  options: LoaderOptions,
  project: Project,
): Turbopack {
  const loader = fileURLToPath(new URL('./loader.js', import.meta.url));
  const { precompile } = project.config;
  const catalogs = project.catalogFiles
    .filter(({ path }) => IMPORTABLE.test(path) && catalogFileAt(project, path))
    .map(({ path }) => pathPattern(project.root, path));
  const files = {
    any: [
      { path: GENERATED_MODULE },
      { all: ['browser' as const, { path: BUILT_FILE }, { content: READS_SITE }] },
      ...(catalogs.length > 0 ? [{ path: new RegExp(`(^|/)(${catalogs.join('|')})$`) }] : []),
      { all: [IS_SCRIPT, { not: 'foreign' as const }, { path: ROUTE_FILE }] },
      { all: [IS_SCRIPT, { not: 'foreign' as const }, { content: /glossa-keys:/ }] },
      { all: [IS_SCRIPT, { content: /@glossa\// }, { content: IN_SOURCE_HINT }] },
    ],
  };
  const rules = [false, true].map((isEdge) => ({
    condition: { all: [isEdge ? EDGE : { not: EDGE }, files] },
    loaders: [{ loader, options: JSON.parse(JSON.stringify({ ...options, isEdge })) }],
  }));
  const runtime = precompile ? { '@glossa/core': { browser: '@glossa/core/runtime' } } : undefined;
  return {
    ...given,
    rules: { [MODULES]: rules, ...given?.rules },
    resolveAlias: { ...runtime, ...given?.resolveAlias },
  };
}

/** Matches the end of a file's path, since Turbopack's root may be any folder above ours. */
function pathPattern(root: string, path: string): string {
  const names = relative(root, path).split(sep);
  return names
    .filter((name) => name !== '..')
    .join('/')
    .replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
}

/** The user's aliases as the usage scan takes them: one target each, and paths made absolute. */
export function browserAliases({ turbopack }: NextConfig, root: string): Record<string, string> {
  const entries = Object.entries(turbopack?.resolveAlias ?? {}).flatMap(([name, value]) => {
    const isConditional = typeof value === 'object' && !Array.isArray(value);
    const [target] = [isConditional ? (value.browser ?? value.default) : value].flat();
    if (typeof target !== 'string') return [];
    return [[name, target.startsWith('.') ? resolve(root, target) : target]];
  });
  return Object.fromEntries(entries);
}
