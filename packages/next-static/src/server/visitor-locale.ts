import {
  type DetectionInput,
  type DetectionStrategy,
  detectLocale,
  type Locale,
} from '@glossa/core';
import { detection } from '../glossa-catalogs.ts';
import { site, siteRouting } from '../glossa-routing.ts';
import type { Work } from '../next-private/current-work.ts';
import { publicHost } from '../proxy/public-host.ts';
import { next, scopeOf } from './work-scope.ts';

type HeaderReader = Pick<Headers, 'get'>;

/** The origin that a request came to, where the site's domains make it matter. */
export function originOf(headers: HeaderReader | undefined): string | undefined {
  const routing = siteRouting();
  const host = headers && routing.options.domains && publicHost(routing, headers);
  return host ? `https://${host}` : undefined;
}

/** The locale in the cookie, else the browser's, among those of the request's domain. */
export function detectVisitor(headers: HeaderReader): Locale {
  const routing = siteRouting();
  const home = routing.match(`${originOf(headers) ?? ''}${routing.base}/`);
  const { locale: defaultLocale = routing.defaultLocale, locales = routing.locales } = home ?? {};
  const cookieName = site.cookie?.[0];
  const { detect: names = ['cookie', 'header'], localeAliases = {} } = detection;
  const sent = headers.get('cookie')?.split(/; */);
  const alias = Object.entries(localeAliases).find(([name]) =>
    sent?.includes(`${cookieName}=${name}`),
  );
  const byCookie = cookieName ? [() => alias?.[1], 'cookie' as const] : [];
  const detect = names.flatMap((name): DetectionStrategy<DetectionInput, string | undefined>[] =>
    name === 'cookie' ? byCookie : [name],
  );
  return (
    detectLocale({ headers }, { locales, defaultLocale, cookieName, detect })?.locale ??
    defaultLocale
  );
}

/** Asks Next for the request, which makes the route dynamic. */
export async function readVisitor(work: Work): Promise<Locale> {
  const { locales, defaultLocale } = siteRouting();
  if (locales.length < 2) return defaultLocale;
  scopeOf(work).isPersonal = true;
  const headers = await next().headers();
  // Only these show a cookie that an action has just set.
  const cookies = await next().cookies();
  return detectVisitor({ get: (name) => (name === 'cookie' ? `${cookies}` : headers.get(name)) });
}
