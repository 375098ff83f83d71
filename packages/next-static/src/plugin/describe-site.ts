import { cookieName } from '@glossa/compiler/internal';
import type { GlossaConfig } from '@glossa/core';
import type { Site } from '../href/site.ts';
import { isEarlyNext } from './assert-next-version.ts';
import type { NextSettings } from './next-settings.ts';

const YEAR_IN_SECONDS = 365 * 24 * 60 * 60;

/** What the server and the browser are told about how the app is served. */
export function describeSite(mode: Site['mode'], config: GlossaConfig, next: NextSettings): Site {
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
  return {
    mode,
    ...(name && { cookie: [name, attributes.join('')] }),
    ...(next.cacheComponents && { cacheComponents: true }),
    ...(isEarlyNext() && { hasPublicPaths: true }),
  };
}
