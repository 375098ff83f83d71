import { join } from 'node:path';
import { languageRedirectPage, writeFilesAtomically } from '@glossa/compiler/internal';
import type { GlossaConfig } from '@glossa/core';
import type { Routing } from '@glossa/core/routing';
import { type AppFolder, isLocalized, listRouteFiles } from '../app/route-files.ts';
import { devRewrites } from './dev-rewrites.ts';
import type { NextSettings } from './next-settings.ts';
import { withRewrites } from './own-rewrites.ts';

// The dev server empties its folder after it has read the rewrites, but keeps recent media.
const ROOT_PAGE = 'static/media/glossa-root.html';

/** Makes `next dev` answer at the export's URLs. It applies no rewrites under `output: 'export'`. */
export function withDevRewrites(
  config: NextSettings,
  routing: Routing,
  settings: GlossaConfig,
  app: AppFolder,
  distFolder: string,
): NextSettings {
  const outside = listRouteFiles(app)
    .filter((file) => (file.kind === 'page' || file.kind === 'route') && !isLocalized(file))
    .map(({ segments }) => `/${segments.join('/')}`);
  return withRewrites({ ...config, output: undefined }, async () => {
    const ours = devRewrites(routing, outside);
    if (routing.localePrefix(routing.defaultLocale)) {
      const content = languageRedirectPage(routing, settings);
      await writeFilesAtomically([{ path: join(distFolder, ROOT_PAGE), content }]);
      ours.afterFiles.unshift({ source: '/', destination: `/_next/${ROOT_PAGE}` });
    }
    return ours;
  });
}
