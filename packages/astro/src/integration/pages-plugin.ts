import { relative } from 'node:path';
import { type Build, findFrozenLinks } from '@glossa/compiler/internal';
import MagicString from 'magic-string';
import type { Plugin } from 'vite';
import { LINK_MODULE } from './check-guards.ts';
import { toPosix } from './find-pages.ts';
import type { PageRoutes } from './page-routes.ts';
import { readLocaleFolder } from './plan-pages.ts';
import { runtimeFile } from './runtime-file.ts';
import type { Node } from './syntax-tree.ts';
import { wrapStaticPaths } from './wrap-static-paths.ts';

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
