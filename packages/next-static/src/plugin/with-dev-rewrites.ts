import { join } from 'node:path';
import { languageRedirectPage, writeFilesAtomically } from '@glossa/compiler/internal';
import type { Routing } from '@glossa/core/routing';
import { type AppFolder, isLocalized, listRouteFiles } from '../app/route-files.ts';
import { devRewrites } from './dev-rewrites.ts';
import type { NextSettings } from './next-settings.ts';

// The dev server empties its folder after it has read the rewrites, but keeps recent media.
const ROOT_PAGE = 'static/media/glossa-root.html';

/** Makes `next dev` answer at the export's URLs. It applies no rewrites under `output: 'export'`. */
export function withDevRewrites(
  config: NextSettings,
  routing: Routing,
  app: AppFolder,
  distFolder: string,
): NextSettings {
  const outside = listRouteFiles(app)
    .filter((file) => (file.kind === 'page' || file.kind === 'route') && !isLocalized(file))
    .map(({ segments }) => `/${segments.join('/')}`);
  return {
    ...config,
    output: undefined,
    async rewrites() {
      const given = (await config.rewrites?.()) ?? [];
      const theirs = Array.isArray(given) ? { afterFiles: given } : given;
      const ours = devRewrites(routing, outside);
      if (routing.localePrefix(routing.defaultLocale)) {
        const content = languageRedirectPage(routing, routing.options);
        await writeFilesAtomically([{ path: join(distFolder, ROOT_PAGE), content }]);
        ours.afterFiles.unshift({ source: '/', destination: `/_next/${ROOT_PAGE}` });
      }
      return {
        beforeFiles: theirs.beforeFiles ?? [],
        afterFiles: [...(theirs.afterFiles ?? []), ...ours.afterFiles],
        fallback: [...(theirs.fallback ?? []), ...ours.fallback],
      };
    },
  };
}
