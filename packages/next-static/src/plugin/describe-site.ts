import { type Build, cookieName } from '@glossa/compiler/internal';
import type { GlossaConfig } from '@glossa/core';
import { anyOfPatterns } from '../app/any-of-patterns.ts';
import { listIntercepted } from '../app/list-paths.ts';
import { type AppFolder, listSlotRoutes } from '../app/route-files.ts';
import type { Site } from '../href/site.ts';
import { isEarlyNext } from './assert-next-version.ts';
import type { NextSettings } from './next-settings.ts';

const YEAR_IN_SECONDS = 365 * 24 * 60 * 60;

function describeCookie(
  mode: Site['mode'],
  config: GlossaConfig,
  next: NextSettings,
): Site['cookie'] {
  const name = cookieName(config);
  const given = typeof config.cookie === 'object' ? config.cookie : {};
  // The browser must write the very cookie that the proxy does.
  const { path = (mode !== 'export' && next.basePath) || '/', domain, sameSite = 'lax' } = given;
  const { maxAge = YEAR_IN_SECONDS, secure = sameSite === 'none' } = given;
  const attributes = [
    `; Path=${path}; SameSite=${sameSite}`,
    typeof maxAge === 'number' ? `; Max-Age=${maxAge}` : '',
    domain ? `; Domain=${domain}` : '',
    secure ? '; Secure' : '',
  ];
  return name ? [name, attributes.join('')] : undefined;
}

/** What the server and the browser are told about how the app is served. */
export function describeSite(
  mode: Site['mode'],
  { project, dev }: Build,
  app: AppFolder,
  next: NextSettings,
): Site {
  const config = project.config as GlossaConfig;
  const intercepted = listIntercepted(app);
  return {
    mode,
    cookie: describeCookie(mode, config, next),
    cacheComponents: !!next.cacheComponents,
    hasBase: !!config.base,
    hasDomains: !!config.domains,
    hidesLocale: !!config.domains || config.prefix === 'never',
    // In development a slot may be added at any time.
    hasSlotRoutes: mode === 'export' && (dev || listSlotRoutes(app).length > 0),
    intercepted: intercepted[0] && anyOfPatterns(intercepted),
    hasPublicPaths: isEarlyNext(),
  };
}
