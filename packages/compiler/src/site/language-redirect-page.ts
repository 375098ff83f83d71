import { getDirection, htmlOutput, matchLocale } from '@glossa/core';
import type { Routing } from '@glossa/core/routing';

const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
const REGIONS = [...LETTERS.flatMap((first) => LETTERS.map((second) => first + second)), '419'];
/** Browsers name these for one another. */
const NORWEGIAN = ['no', 'nb', 'nn'];

const toTag = (locale: string): string => locale.replaceAll('_', '-');
const escapeHtml = htmlOutput.leaf;

/** Such as `zh-Hant`; `undefined` for a name that is no language tag. */
function writingOf(locale: string): string | undefined {
  try {
    const { language, script } = new Intl.Locale(toTag(locale)).maximize();
    return `${language}-${script}`;
  } catch {
    return undefined;
  }
}

/** The answers of `matchLocale`, worked out now so that the page need not carry the matcher. */
function listMatches(locales: readonly string[]): [tag: string, locale: string][] {
  const writings = locales.map(writingOf);
  const matches = new Map<string, string | undefined>();
  for (const writing of new Set([...writings, ...NORWEGIAN.map(writingOf)])) {
    if (!writing) continue;
    const usual = matchLocale(writing, locales);
    matches.set(writing, usual);
    if (writings.indexOf(writing) === writings.lastIndexOf(writing)) continue;
    for (const region of REGIONS) {
      const regional = matchLocale(`${writing}-${region}`, locales);
      if (regional !== usual) matches.set(`${writing}-${region}`, regional);
    }
  }
  return [...matches].filter((match): match is [string, string] => match[1] !== undefined);
}

function ownName(locale: string): string {
  const tag = toTag(locale);
  return (writingOf(tag) && new Intl.DisplayNames(tag, { type: 'language' }).of(tag)) || tag;
}

/**
 * The page at `/` of a static site whose locales all have a prefix. It leads to the language in the
 * `locale` cookie, else to that of the site's page that linked here, else to the browser's. Without
 * JavaScript it leads to the default locale. With `targets`, each locale's path, it leads to another
 * page than the home page.
 */
export function languageRedirectPage(
  routing: Pick<Routing, 'locales' | 'defaultLocale' | 'path'>,
  { origin, targets }: { origin?: string | undefined; targets?: ReadonlyMap<string, string> } = {},
): string {
  const locales = targets ? [...targets.keys()] : routing.locales;
  const defaultLocale = locales.includes(routing.defaultLocale)
    ? routing.defaultLocale
    : (locales[0] as string);
  const home = (locale: string): string => routing.path('/', { locale });
  const target = (locale: string): string => targets?.get(locale) ?? home(locale);
  // A locale with no prefix has every page below its home, so it is tried last.
  const homes = locales
    .map((locale) => [locale, home(locale).replace(/\/?$/, '/')] as const)
    .sort(([, one], [, other]) => other.length - one.length);
  const absolute = (locale: string): string =>
    escapeHtml(origin ? new URL(target(locale), origin).href : target(locale));
  const embed = (value: unknown): string => JSON.stringify(value).replaceAll('<', '\\u003c');

  const script = `{
const targets=new Map(${embed(locales.map((locale) => [locale, target(locale)]))});
const matches=new Map(${embed(listMatches(locales))});
const match=(tag)=>{try{const{language,script,region}=new Intl.Locale(tag).maximize(),writing=language+"-"+script;
return targets.has(tag)?tag:matches.get(writing+"-"+region)??matches.get(writing)}catch{}};
const cameFrom=${embed(homes)}.find(([,home])=>(document.referrer+"/").startsWith(location.origin+home))?.[0];
const wishes=[document.cookie.match(/(?:^|; )locale=([^;]*)/)?.[1],cameFrom,...navigator.languages.map(match),${embed(defaultLocale)}];
location.replace(targets.get(wishes.find((locale)=>targets.has(locale)))+location.search+location.hash)
}`.replaceAll('\n', '');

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
