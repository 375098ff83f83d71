import { site } from '../glossa-routing.ts';
import { pagePath } from '../href/page-path.ts';
import { NOT_FOUND_SEGMENT } from '../href/site.ts';
import { withoutInterception } from '../href/without-interception.ts';
import { getLocale } from './get-locale.ts';
import { peekParam } from './url-locale.ts';
import { isInLocaleFolder, next } from './work-scope.ts';

/** The path of the page being rendered, unless that is a 404 page or outside `[locale]`. */
export async function currentPage(): Promise<string | undefined> {
  const work = next().currentWork();
  if (work?.kind !== 'render') {
    throw new Error(
      'Glossa: the page is known only while it renders, outside cached functions. Here, name it: getAlternates(href).',
    );
  }
  const isCookieMode = site.mode === 'cookie';
  const [, first, second, third] = work.route.split('/');
  const isNotFound = !third && ['404', NOT_FOUND_SEGMENT].includes(second as string);
  if (isCookieMode ? first === '_not-found' : !isInLocaleFolder(work) || isNotFound)
    return undefined;
  const locale = await getLocale();
  if (!isCookieMode && peekParam(work) !== locale) return undefined;
  // A shell stands for many pages, and the rest of it waits for a request.
  if (work.path === undefined) await next().headers();
  const path = withoutInterception(work.path ?? '/');
  return isCookieMode || site.hasPublicPaths
    ? pagePath(path, locale)
    : path.replace(/^\/[^/]+\/?/, '/');
}
