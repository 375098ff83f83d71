import { dirname, join, relative, sep } from 'node:path';
import { ProjectError } from '@glossa/compiler';
import type { NextConfig } from 'next';
import {
  type AppFolder,
  isFolder,
  isLocalized,
  LOCALE_SEGMENT,
  listRouteFiles,
} from './route-files.ts';

/** The key of the rule that @next/mdx adds. */
const MDX_RULE = '{*,next-mdx-rule}';

/** Finds `app` or `src/app`, as Next does, and makes sure that it has pages under `[locale]`. */
export function findAppFolder(root: string, config: NextConfig): AppFolder {
  const folder = [join(root, 'app'), join(root, 'src', 'app')].find(isFolder);
  if (!folder) {
    throw new ProjectError(
      `withGlossa needs the App Router, but ${root} has no app or src/app folder. ` +
        'With the Pages Router, use <TranslationProvider> without the plugin.',
    );
  }
  const app = {
    folder,
    extensions: config.pageExtensions ?? [],
    hasMdxLoader: MDX_RULE in (config.turbopack?.rules ?? {}),
  };
  const pages = listRouteFiles(app).filter(({ kind }) => kind === 'page');
  if (pages.some(isLocalized)) return app;
  const show = (path: string): string => relative(root, path).replaceAll(sep, '/');
  const wanted = show(join(folder, LOCALE_SEGMENT));
  const near = pages.find(({ segments }) => segments.some((name) => /^\[(l|i18n)/i.test(name)));
  throw new ProjectError(
    near
      ? `${show(dirname(near.path))}: the locale must be the first segment of the path, and be named ${LOCALE_SEGMENT}. Move these pages to ${wanted}; for a common prefix, set basePath.`
      : `${wanted} has no pages. Move the pages to translate there, with their root layout.`,
  );
}
