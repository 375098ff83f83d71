import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { IN_SOURCE_HINT } from '@glossa/compiler';
import type { NextConfig } from 'next';
import { ROUTE_KINDS } from '../app/route-files.ts';
import type { LoaderOptions } from '../loader/loader-options.ts';

type Turbopack = NonNullable<NextConfig['turbopack']>;

// Spelled so that it is not the key of one of the user's rules.
const SCRIPTS = '{*.js,*.jsx,*.ts,*.tsx,*.mjs,*.mts,glossa-rule}';
const ROUTE_FILE = new RegExp(`(^|/)(${ROUTE_KINDS.join('|')})\\.[^/]+$`);
const GENERATED_MODULE = /(^|\/)dist\/glossa-(routing|catalogs)\.js$/;

/** The user's Turbopack settings, with our loader ahead of theirs and no parser for the browser. */
export function withTurbopackRules(
  given: Turbopack | undefined,
  options: LoaderOptions,
  precompile: boolean,
): Turbopack {
  const loader = fileURLToPath(new URL('./loader.js', import.meta.url));
  const rule = {
    condition: {
      any: [
        { path: GENERATED_MODULE },
        { all: [{ not: 'foreign' as const }, { path: ROUTE_FILE }] },
        { all: [{ content: /@glossa\// }, { content: IN_SOURCE_HINT }] },
      ],
    },
    loaders: [{ loader, options: JSON.parse(JSON.stringify(options)) }],
  };
  const runtime = precompile ? { '@glossa/core': { browser: '@glossa/core/runtime' } } : undefined;
  return {
    ...given,
    rules: { [SCRIPTS]: rule, ...given?.rules },
    resolveAlias: { ...runtime, ...given?.resolveAlias },
  };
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
