import { dirname, join, relative, sep } from 'node:path';
import { ProjectError } from '@glossa/compiler';
import { parseSegment } from '@glossa/core/internal';
import type { NextConfig } from 'next';
import { LOCALE_SEGMENT } from '../href/site.ts';
import { type AppFolder, isFolder, isLocalized, listRouteFiles } from './route-files.ts';

/** The key of the rule that @next/mdx adds. */
const MDX_RULE = '{*,next-mdx-rule}';

/** Finds `app` or `src/app`, as Next does. It must have pages under `[locale]`, if that is needed. */
export function findAppFolder(root: string, config: NextConfig, needsFolder: boolean): AppFolder {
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
    hasLocaleFolder: true,
  };
  const pages = listRouteFiles(app).filter(({ kind }) => kind === 'page');
  if (pages.some(isLocalized)) return app;
  const show = (path: string): string => relative(root, path).replaceAll(sep, '/');
  const wanted = show(join(folder, LOCALE_SEGMENT));
  const isLikeLocale = (folder: string): boolean =>
    /^(?:locale|lang|language|lng|i18n)$/i.test(parseSegment(folder)?.names[0] ?? '');
  const near = pages.find(({ segments }) => segments.some(isLikeLocale));
  if (!needsFolder && !pages.some(({ segments }) => isLikeLocale(segments[0] ?? ''))) {
    return { ...app, hasLocaleFolder: false };
  }
  throw new ProjectError(
    near
      ? `${show(dirname(near.path))}: the locale must be the first segment of the path, and be named ${LOCALE_SEGMENT}. Move these pages to ${wanted}; for a common prefix, set basePath.`
      : `${wanted} has no pages. Move the pages to translate there, with their root layout. On a server, URLs can also go without a locale: set prefix: 'never' in glossa.config.`,
  );
}
