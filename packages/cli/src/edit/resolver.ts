import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from 'jsonc-parser';
import { ResolverFactory } from 'oxc-resolver';
import type { Workspace } from '../init/workspace.ts';

/** Gives the project's own file that an import names. A dependency's gives `undefined`. */
export type ResolveImport = (specifier: string, importer: string) => string | undefined;

/** Resolves as bundlers do, also before anything is installed. It sees the disk, not the changes. */
export function createResolver(workspace?: Workspace): ResolveImport {
  const options = {
    extensions: ['.tsx', '.ts', '.jsx', '.js', '.mjs', '.mts', '.cjs', '.json'],
    extensionAlias: {
      '.js': ['.js', '.ts', '.tsx', '.jsx'],
      '.jsx': ['.jsx', '.tsx'],
      '.mjs': ['.mjs', '.mts'],
    },
    conditionNames: ['source', 'import', 'require'],
    mainFields: ['source', 'module', 'main'],
  };
  const plain = new ResolverFactory(options);
  const byFolder = new Map<string, ResolverFactory>();

  function withPaths(folder: string): ResolverFactory {
    let resolver = byFolder.get(folder);
    if (!resolver) {
      const aliases = readAliases(folder);
      const outer = folder === dirname(folder) ? plain : undefined;
      resolver = aliases
        ? plain.cloneWithOptions({ ...options, ...aliases })
        : (outer ?? withPaths(dirname(folder)));
      byFolder.set(folder, resolver);
    }
    return resolver;
  }

  return (specifier, importer) => {
    const member = workspace?.members.find(({ manifest }) =>
      `${specifier}/`.startsWith(`${manifest.name}/`),
    );
    const inMember = member && `.${specifier.slice(member.manifest.name?.length)}`;
    // A package reaches its own `exports` by its name.
    const path = member
      ? (plain.sync(member.folder, specifier).path ??
        plain.sync(member.folder, inMember as string).path)
      : withPaths(dirname(importer)).sync(dirname(importer), specifier).path;
    return path && !/[\\/]node_modules[\\/]/.test(path) ? path : undefined;
  };
}

/**
 * The `paths` and `baseUrl` of a folder's tsconfig. The resolver's own reader gives up on one that
 * extends a package which is not installed.
 */
function readAliases(
  folder: string,
): { alias: Record<string, string[]>; modules: string[] } | undefined {
  for (const name of ['tsconfig.app.json', 'tsconfig.json', 'jsconfig.json']) {
    const path = join(folder, name);
    const { baseUrl, paths } =
      (existsSync(path) && parse(readFileSync(path, 'utf8'))?.compilerOptions) || {};
    if (!baseUrl && !paths) continue;
    const base = join(folder, baseUrl ?? '.');
    const entries = Object.entries<string[]>(paths ?? {}).map(([pattern, targets]) => [
      pattern.includes('*') ? pattern : `${pattern}$`,
      targets.map((target) => join(base, target)),
    ]);
    return {
      alias: Object.fromEntries(entries),
      modules: [...(baseUrl ? [base] : []), 'node_modules'],
    };
  }
  return undefined;
}
