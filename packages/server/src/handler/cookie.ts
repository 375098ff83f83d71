import type { CookieOptions, LocaleHandlerOptions } from './options.ts';

const ONE_YEAR = 365 * 24 * 60 * 60;
const COOKIE_NAME = /^[\w!#$%&'*+.^`|~-]+$/;

export type CookieSettings = CookieOptions & { name: string };

/** The cookie's settings, or `undefined` when nothing would read it. */
export function cookieSettings(options: LocaleHandlerOptions): CookieSettings | undefined {
  const { cookie = true, detect, routing } = options;
  if (!cookie || (detect && !detect.includes('cookie'))) return undefined;
  const given = typeof cookie === 'string' ? { name: cookie } : cookie === true ? {} : cookie;
  const name = given.name ?? 'locale';
  if (!COOKIE_NAME.test(name)) {
    const message = `"${name}" is no cookie name. Use letters, digits, "_" and "-".`;
    throw Object.assign(Error(message), { code: 'invalid-config' });
  }
  return { ...given, name, path: given.path ?? (routing?.base || '/') };
}

export function writeCookie(settings: CookieSettings, locale: string, url: URL): string {
  const { name, path, domain, maxAge = ONE_YEAR, sameSite = 'lax', httpOnly } = settings;
  const { secure = url.protocol === 'https:' || sameSite === 'none' } = settings;
  return [
    `${name}=${encodeURIComponent(locale)}`,
    `Path=${path}`,
    maxAge !== 'session' && `Max-Age=${maxAge}`,
    `SameSite=${sameSite.charAt(0).toUpperCase()}${sameSite.slice(1)}`,
    domain && `Domain=${domain}`,
    secure && 'Secure',
    httpOnly && 'HttpOnly',
  ]
    .filter(Boolean)
    .join('; ');
}
