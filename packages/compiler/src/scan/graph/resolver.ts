import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, parse, resolve } from 'node:path';
import { type NapiResolveOptions, ResolverFactory } from 'oxc-resolver';
import { globSync } from 'tinyglobby';
import { glossaId } from '../link/value.ts';
import type { Request } from '../summary/expression.ts';
import { type Alias, applyAlias } from './apply-alias.ts';
import { createLibraryFilter, findPackage } from './library-filter.ts';

type MaybePromise<Result> = Result | Promise<Result>;

export interface ResolverOptions {
  /** The project's folder. */
  root: string;
  /** As Vite's `resolve.alias` or Turbopack's `resolveAlias`. Paths in tsconfig need no setting. */
  alias?: Alias;
  /** Asked about each import that is no file. Gives a module's id, or `false` to pass over it. */
  resolve?(specifier: string, importer: string): MaybePromise<string | false | null | undefined>;
}

/** Gives the ids of the modules behind a request, or `undefined` if it should have found some. */
export type Resolver = (request: Request, importer: string) => Promise<string[] | undefined>;

const SCRIPTS = ['.tsx', '.ts', '.jsx', '.js', '.mjs', '.mts'];

export const RESOLVE_OPTIONS: NapiResolveOptions = {
  extensions: [...SCRIPTS, '.cjs', '.json', '.svelte', '.mdx'],
  extensionAlias: {
    '.js': ['.js', '.ts', '.tsx', '.jsx'],
    '.jsx': ['.jsx', '.tsx'],
    '.mjs': ['.mjs', '.mts'],
  },
  conditionNames: ['svelte', 'astro', 'browser', 'module', 'import', 'production'],
  mainFields: ['svelte', 'browser', 'module', 'main'],
  builtinModules: true,
};
/** An import that gives data, or code that runs in another realm. */
const NO_CODE =
  /\.(?:css|s[ac]ss|less|styl|svg|png|jpe?g|gif|webp|avif|ico|woff2?|wasm)(?:\?|$)|[?&](?:raw|url|inline|(?:shared)?worker)\b/;
/** Modules that a framework makes up, such as `astro:content` and `$app/state`. */
const BUILT_IN =
  /^(?:[a-z][\w+.-]+:|\$(?:app|env|service-worker)\b|~icons\/|(?:server|client)-only$)/;

/** Resolves as bundlers do. It caches what it reads, so make a new one when files change. */
export function createResolver({ root, alias, resolve: ask }: ResolverOptions): Resolver {
  // The last resort: CommonJS packages, and SvelteKit's alias before it has written its tsconfig.
  const plain = new ResolverFactory({
    ...RESOLVE_OPTIONS,
    roots: [root],
    conditionNames: ['require', 'node'],
    fallback: { $lib: [join(root, 'src/lib')] },
  });
  const configFile = ['tsconfig.json', 'jsconfig.json']
    .map((name) => join(root, name))
    .find(existsSync);
  // A workspace package has its own paths; files that no tsconfig includes go by the project's.
  const resolvers = [
    { tsconfig: 'auto' } as const,
    ...(configFile ? [{ tsconfig: { configFile } }] : []),
  ]
    .map((tsconfig) => plain.cloneWithOptions({ ...RESOLVE_OPTIONS, roots: [root], ...tsconfig }))
    .concat(plain);
  const { mayUseGlossa, packageNameOf } = createLibraryFilter();

  const folders = new Map<string, Set<string>>();

  /** Bundlers differ on which of `b.js` and `b.tsx` is meant by `./b`, so both count. */
  function siblingsOf(path: string, specifier: string): string[] {
    const { dir, name, ext } = parse(path);
    if (specifier.endsWith(ext) || !SCRIPTS.includes(ext) || path.includes('node_modules'))
      return [];
    if (!folders.has(dir)) folders.set(dir, new Set(readdirSync(dir)));
    const others = SCRIPTS.filter((other) => other !== ext && folders.get(dir)?.has(name + other));
    return others.map((other) => join(dir, name + other));
  }

  function find(specifier: string, importer: string): string[] | undefined {
    for (const resolver of resolvers) {
      const { path, builtin, packageJsonPath } = resolver.resolveFileSync(importer, specifier);
      if (builtin) return [];
      if (!path) continue;
      const glossa = glossaId(packageNameOf(packageJsonPath));
      if (glossa) return [glossa];
      return mayUseGlossa(path, importer) ? [path, ...siblingsOf(path, specifier)] : [];
    }
    return undefined;
  }

  /** The folder that the fixed start of a glob names, which may be an alias or a package. */
  function findFolder(folder: string, importer: string): string | undefined {
    if (folder.startsWith('.')) return resolve(dirname(importer), folder);
    const target = applyAlias(`${folder}/`, alias, root);
    if (isAbsolute(target)) return [join(root, target), target].find(existsSync);
    const tsconfigs = ['auto' as const, ...(configFile ? [{ configFile }] : [])];
    for (const tsconfig of tsconfigs) {
      const resolver = plain.cloneWithOptions({
        ...RESOLVE_OPTIONS,
        tsconfig,
        resolveToContext: true,
      });
      const { path } = resolver.resolveFileSync(importer, target);
      if (path) return path;
    }
    const [, name = '', inside = ''] = /^((?:@[^/]+\/)?[^/]+)(.*)/.exec(target) ?? [];
    const installed = findPackage(name, dirname(importer));
    return installed && join(installed, inside);
  }

  function expand(globs: string[], importer: string): string[] | undefined {
    const found = new Set<string>();
    // Leaving out the exclusions can only keep too much.
    for (const glob of globs.filter((text) => !text.startsWith('!'))) {
      const [, fixed = '', pattern = ''] = /^(?:((?:\\.|[^*?{([\\])*)\/)?(.*)$/s.exec(glob) ?? [];
      const cwd = fixed ? findFolder(fixed.replace(/\\(.)/g, '$1'), importer) : root;
      if (!cwd) return undefined;
      const options = { cwd, absolute: true, expandDirectories: false };
      for (const path of globSync(pattern, { ...options, ignore: ['**/node_modules/**'] })) {
        if (mayUseGlossa(path, importer)) found.add(realpathSync(path));
      }
    }
    return [...found].sort();
  }

  return async ({ specifier, globs }, importer) => {
    const from = isAbsolute(importer) ? importer : join(root, 'index.js');
    // A library may import what is not installed, as long as it never runs that code.
    const isOptional = /[\\/]node_modules[\\/]/.test(from) && !specifier.startsWith('.');
    if (globs) return expand(globs, from) ?? (isOptional ? [] : undefined);
    if (NO_CODE.test(specifier)) return [];
    const target = applyAlias(specifier.replace(/\?.*/, ''), alias, root);
    const glossa = glossaId(specifier) ?? glossaId(target);
    const found = glossa ? [glossa] : find(target, from);
    if (found) return found;
    const answer = await ask?.(specifier, importer);
    if (answer) return (isAbsolute(answer) && find(answer.replace(/\?.*/, ''), from)) || [answer];
    return answer === false || isOptional || BUILT_IN.test(specifier) ? [] : undefined;
  };
}
