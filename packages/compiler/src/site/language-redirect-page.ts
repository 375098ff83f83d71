import { getDirection, htmlOutput } from '@glossa/core';
import type { Routing } from '@glossa/core/routing';
import { type Detection, languageScript, toTag, writingOf } from './language-script.ts';

const escapeHtml = htmlOutput.leaf;

function ownName(locale: string): string {
  const tag = toTag(locale);
  return (writingOf(tag) && new Intl.DisplayNames(tag, { type: 'language' }).of(tag)) || tag;
}

/**
 * The page at `/` of a static site whose locales all have a prefix. It leads to the language in the
 * cookie, else to that of the site's page that linked here, else to the browser's. Without
 * JavaScript it leads to the default locale. With `targets`, each locale's path, it leads to another
 * page than the home page.
 */
export function languageRedirectPage(
  routing: Pick<Routing, 'locales' | 'defaultLocale' | 'path'>,
  options: Detection & { origin?: string | undefined; targets?: ReadonlyMap<string, string> } = {},
): string {
  const { origin, targets } = options;
  const locales = targets ? [...targets.keys()] : routing.locales;
  const defaultLocale = locales.includes(routing.defaultLocale)
    ? routing.defaultLocale
    : (locales[0] as string);
  const home = (locale: string): string => routing.path('/', { locale });
  const target = (locale: string): string => targets?.get(locale) ?? home(locale);
  const absolute = (locale: string): string =>
    escapeHtml(origin ? new URL(target(locale), origin).href : target(locale));
  const paths = new Map(locales.map((locale) => [locale, target(locale)]));
  const script = languageScript(routing, paths, { ...options, fallback: defaultLocale });

  const alternates = [
    ...locales.map((locale) => [toTag(locale), locale]),
    ['x-default', defaultLocale],
  ].map(
    ([tag, locale]) =>
      `<link rel="alternate" hreflang="${escapeHtml(tag)}" href="${absolute(locale as string)}">`,
  );
  const links = locales.map((locale) => {
    const tag = escapeHtml(toTag(locale));
    const attributes = `href="${escapeHtml(target(locale))}" hreflang="${tag}" lang="${tag}" dir="${getDirection(locale)}"`;
    return `<li><a ${attributes}>${escapeHtml(ownName(locale))}</a></li>`;
  });
  return [
    `<!doctype html><html lang="${escapeHtml(toTag(defaultLocale))}"><head><meta charset="utf-8">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1"><meta name="color-scheme" content="light dark">',
    // An empty icon spares a request for /favicon.ico.
    `<link rel="icon" href="data:,"><title>${escapeHtml(locales.map(ownName).join(' · '))}</title>`,
    `<link rel="canonical" href="${absolute(defaultLocale)}">`,
    ...alternates,
    `<script>${script}</script>`,
    `<noscript><meta http-equiv="refresh" content="0;url=${escapeHtml(target(defaultLocale))}"></noscript>`,
    `</head><body><ul>${links.join('')}</ul></body></html>`,
  ].join('\n');
}
