import { existsSync, readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { type Build, findFrozenLinks } from '@glossa/compiler/internal';
import MagicString from 'magic-string';
import type { Plugin } from 'vite';
import { createPageTable } from '../links/page-table.ts';
import { LINK_MODULE } from './check-guards.ts';
import { toPosix } from './find-pages.ts';
import type { PageRoutes } from './page-routes.ts';
import { readLocaleFolder } from './plan-pages.ts';
import { runtimeFile } from './runtime-file.ts';
import type { Node } from './syntax-tree.ts';
import { wrapStaticPaths } from './wrap-static-paths.ts';

const PATH_TEST =
  /\bAstro\.url\.pathname\s*(?:[!=]==?|\.startsWith\()\s*['"`](\/[^'"`$]*)['"`]\)?(?!.*no guard)/g;

/** Gives `getStaticPaths` its locale: each one for a localized page, else that of the file's URL. */
export function staticPathsPlugin(routes: PageRoutes): Plugin {
  return {
    name: 'glossa:static-paths',
    enforce: 'post',
    applyToEnvironment: ({ name }) => name !== 'client',
    transform: {
      filter: { id: /\/pages\/.*\.(?:astro|mdx|[jt]s)$/, code: 'getStaticPaths' },
      handler(source, id) {
        const file = routes.files.find((each) => each.file === id);
        if (!file) return undefined;
        const { routing } = routes;
        const served = routes.plan.byFile.get(id);
        const locale = readLocaleFolder(file.pattern, routing)?.locale ?? routing.defaultLocale;
        const code = new MagicString(source);
        wrapStaticPaths(
          this.parse(source) as unknown as Node,
          code,
          runtimeFile('localize-static-paths'),
          served ? ['localizeStaticPaths', served.page, served.locales] : ['inLocale', locale],
        );
        return { code: code.toString(), map: code.generateMap({ hires: 'boundary' }) };
      },
    },
  };
}

/** Warns of `path()` where it runs once, for whichever request comes first. */
export function frozenLinksPlugin(build: Build): Plugin {
  return {
    name: 'glossa:frozen-links',
    enforce: 'pre',
    transform: {
      filter: { id: { include: /\.[cm]?[jt]sx?$/, exclude: /node_modules/ }, code: LINK_MODULE },
      handler(source, id) {
        for (const { line, text } of findFrozenLinks(id, source, LINK_MODULE)) {
          build.warn(
            `${toPosix(relative(build.project.root, id))}:${line} ${text} is called at module level, so it keeps one locale on every page. Keep the plain path there, and call path() where the link is rendered.`,
          );
        }
      },
    },
  };
}

/** Warns of a page that looks for a plain path in `Astro.url`, which has the public one. */
export function pathTestsPlugin(build: Build, routes: PageRoutes): Plugin {
  const { routing } = routes;
  return {
    name: 'glossa:path-tests',
    transform: {
      filter: { id: { include: /\.astro$/, exclude: /node_modules/ }, code: '.url.pathname' },
      handler(_compiled, id) {
        const source = existsSync(id) ? readFileSync(id, 'utf8') : '';
        for (const { 0: text, 1: written = '', index } of source.matchAll(PATH_TEST)) {
          const match = routing.match(written) ?? routing.match(routing.base + written);
          if (!match || match.source === 'prefix' || routing.locales.length === 1) continue;
          const page = createPageTable(routes.list)(match.path);
          if (!page || page.mounts === undefined) continue;
          const line = source.slice(0, index).split('\n').length;
          build.warn(
            `${toPosix(relative(build.project.root, id))}:${line} ${text} misses that page in other locales. Use isCurrentPath('${match.path}'), and keep guards in middleware.`,
          );
        }
      },
    },
  };
}
