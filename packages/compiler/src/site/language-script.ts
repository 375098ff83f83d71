import { type GlossaConfig, matchLocale } from '@glossa/core';
import type { Routing } from '@glossa/core/routing';

/** The settings of a config that say where a visitor's language is looked for. */
export type Detection = Pick<GlossaConfig, 'cookie' | 'detect' | 'localeAliases'>;

const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
const REGIONS = [...LETTERS.flatMap((first) => LETTERS.map((second) => first + second)), '419'];
/** Browsers name these for one another. */
const NORWEGIAN = ['no', 'nb', 'nn'];

export const toTag = (locale: string): string => locale.replaceAll('_', '-');

/** Such as `zh-Hant`; `undefined` for a name that is no language tag. */
export function writingOf(locale: string): string | undefined {
  try {
    const { language, script } = new Intl.Locale(toTag(locale)).maximize();
    return `${language}-${script}`;
  } catch {
    return undefined;
  }
}

/** The answers of `matchLocale`, worked out now so that the page need not carry the matcher. */
export function listMatches(locales: readonly string[]): [tag: string, locale: string][] {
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

/** The name of the cookie that remembers a visitor's choice, unless there is to be none. */
export function cookieName({ cookie, detect }: Detection): string | undefined {
  if (cookie === false || (detect && !detect.includes('cookie'))) return undefined;
  return (typeof cookie === 'string' ? cookie : cookie?.name) ?? 'locale';
}

/**
 * A script that leads to one of `targets`, each locale's path: that of the cookie, else of the site's
 * page that linked here, else of the browser. With `stays` it is on the page of `fallback` itself, and
 * leaves alone a visitor who wants that or has followed a link on the site.
 */
export function languageScript(
  routing: Pick<Routing, 'path'>,
  targets: ReadonlyMap<string, string>,
  options: Detection & { fallback: string; stays?: boolean },
): string {
  const { fallback, stays, detect = ['cookie', 'header'], localeAliases = {} } = options;
  const locales = [...targets.keys()];
  // A locale with no prefix has every page below its home, so it is tried last.
  const homes = locales
    .map((locale) => [locale, routing.path('/', { locale }).replace(/\/?$/, '/')] as const)
    .sort(([, one], [, other]) => other.length - one.length);
  const embed = (value: unknown): string => JSON.stringify(value).replaceAll('<', '\\u003c');
  const name = cookieName(options);
  const wishes = detect.flatMap((source) => {
    if (source === 'header') return ['cameFrom', '...navigator.languages.map(match)'];
    return name ? `new Map(${embed(Object.entries(localeAliases))}).get(kept)??kept` : [];
  });
  const condition = `if(locale!==${embed(fallback)}&&!cameFrom)`;
  return `{
const targets=new Map(${embed([...targets])});
const matches=new Map(${embed(listMatches(locales))});
const match=(tag)=>{try{const{language,script,region}=new Intl.Locale(tag).maximize(),writing=language+"-"+script;
return targets.has(tag)?tag:matches.get(writing+"-"+region)??matches.get(writing)}catch{}};
const cameFrom=${embed(homes)}.find(([,home])=>(document.referrer+"/").startsWith(location.origin+home))?.[0];
const kept=("; "+document.cookie).split(${embed(`; ${name}=`)})[1]?.split(";")[0];
const locale=[${[...wishes, 'cameFrom', embed(fallback)]}].find((wish)=>targets.has(wish));
${stays ? condition : ''}location.replace(targets.get(locale)+location.search+location.hash)
}`.replaceAll('\n', '');
}
