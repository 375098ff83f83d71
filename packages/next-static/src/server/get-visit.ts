import type { AsyncLocalStorage } from 'node:async_hooks';
import { type Locale, matchLocale } from '@glossa/core';
import { detection, loadRequestConfig } from '../glossa-catalogs.ts';
import { site, siteRouting } from '../glossa-routing.ts';
import { METADATA_IMAGE } from '../href/site.ts';
import type { Work } from '../next-private/current-work.ts';
import { peekParam, readParam } from './url-locale.ts';
import { detectVisitor, readVisitor } from './visitor-locale.ts';
import { isInLocaleFolder, isLocale, next, scopeOf, type Visit } from './work-scope.ts';

const IMAGE_ROUTE = new RegExp(`/${METADATA_IMAGE}(?:/\\[__metadata_id__\\])?$`);
const TIME_ZONE_PARAM = 'glossaTimeZone';

/** Holds the found locale while the app's own function runs, which may itself translate. */
let insideRequestConfig: AsyncLocalStorage<Visit> | undefined;

/** The locale and settings of the current request. Each render finds them once. */
export function getVisit(): Promise<Visit> {
  const work = next().currentWork();
  const found = insideRequestConfig?.getStore();
  if (found && work?.kind !== 'cache') return Promise.resolve(found);
  if (!work) return Promise.reject(unknownLocale());
  // An action may change the cookie or a user's setting, before the page renders in the same request.
  if (work.kind === 'action') return findVisit(work);
  const scope = scopeOf(work);
  scope.visit ??= findVisit(work).then((visit) => {
    scope.settled = visit;
    return visit;
  });
  return scope.visit;
}

/** The visit if it is known by now. A route file's wrapper waits for it before the file runs. */
export function settledVisit(): Visit | undefined {
  const work = next().currentWork();
  if (work?.kind !== 'cache' || !isLocale(work.rootParams.locale)) {
    return work && scopeOf(work).settled;
  }
  // Next notes the reading at once.
  getVisit().catch(() => {});
  return visitInCache(work.rootParams.locale, work);
}

/** The locale without the app's own function, for a link that cannot wait. */
export function peekLocale(): Locale | undefined {
  const work = next().currentWork();
  const settled = settledVisit()?.locale;
  if (settled || !work || work.kind === 'cache') return settled;
  if (isInLocaleFolder(work)) return orDefault(peekParam(work));
  if (!followsVisitor(work) || !work.headers) return siteRouting().defaultLocale;
  scopeOf(work).isPersonal = true;
  return detectVisitor(work.headers);
}

async function findVisit(work: Work): Promise<Visit> {
  if (work.kind === 'cache' || work.kind === 'static-params') return readFromRootParams(work);
  const isInFolder = isInLocaleFolder(work);
  const isVisitors = !isInFolder && followsVisitor(work);
  const locale = isVisitors
    ? await readVisitor(work)
    : orDefault(isInFolder && (await readParam(work)));
  const visit = await askRequestConfig(locale, isVisitors);
  if (!isInFolder) work.rootParams.locale = visit.locale;
  if (loadRequestConfig) work.rootParams[TIME_ZONE_PARAM] = visit.settings?.timeZone;
  return visit;
}

/** Pages outside `[locale]` are in the default locale, and so are images, which anyone may cache. */
function followsVisitor({ kind, route }: Work): boolean {
  if (kind !== 'handler') return site.mode === 'cookie';
  return site.mode !== 'export' && !IMAGE_ROUTE.test(route);
}

/** `/favicon.ico` fits `[locale]`. Its route ends in a 404 page, which needs a locale too. */
function orDefault(param: unknown): Locale {
  return isLocale(param) ? param : siteRouting().defaultLocale;
}

async function askRequestConfig(locale: Locale, mayChoose: boolean): Promise<Visit> {
  if (!loadRequestConfig) return { locale };
  const { default: ask } = await loadRequestConfig();
  if (typeof ask !== 'function') {
    throw new Error('Glossa: the default export of glossa.request must be a function.');
  }
  insideRequestConfig ??= new (next().AsyncLocalStorage)();
  const answer = await insideRequestConfig.run({ locale }, ask, { locale });
  const { locale: wanted, ...given } =
    typeof answer === 'string' ? { locale: answer } : { ...answer };
  const alias = Object.entries(detection.localeAliases ?? {}).find(
    ([name]) => name === wanted,
  )?.[1];
  const chosen =
    mayChoose && wanted ? matchLocale(alias ?? wanted, siteRouting().locales) : undefined;
  const settings = Object.entries(given).filter(([, value]) => value != null);
  return { locale: chosen ?? locale, settings: Object.fromEntries(settings) };
}

async function readFromRootParams(work: Work): Promise<Visit> {
  const { readRootParam } = next();
  const isCache = work.kind === 'cache';
  const [param] = isCache
    ? await Promise.all([readRootParam('locale'), readRootParam(TIME_ZONE_PARAM)])
    : [work.rootParams.locale];
  if (param === undefined) throw unknownLocale();
  return visitInCache(orDefault(param), work);
}

function visitInCache(locale: Locale, { rootParams }: Work): Visit {
  const timeZone = rootParams[TIME_ZONE_PARAM] as string | undefined;
  return timeZone ? { locale, settings: { timeZone } } : { locale };
}

function unknownLocale(): Error {
  return new Error(
    "Glossa: the locale is not known here. In a cached function ('use cache', unstable_cache), " +
      'generateStaticParams or a proxy, take it as an argument and pass it on, as in ' +
      'getTranslations({ locale, namespace }).',
  );
}
