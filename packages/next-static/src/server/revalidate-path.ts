import { site, siteRouting } from '../glossa-routing.ts';
import { localizeHref } from '../href/localize-href.ts';
import { LOCALE_SEGMENT } from '../href/site.ts';
import { next } from './work-scope.ts';

/**
 * Next's `revalidatePath` for a page in every locale. The path is as the folders below `[locale]`
 * spell it: `/shop/42`, or with a `type`, `/shop/[id]`.
 */
export function revalidatePath(path: `/${string}`, type?: 'page' | 'layout'): void {
  for (const each of knownAs(path, type)) next().revalidatePath(each, type);
}

function knownAs(path: `/${string}`, type: string | undefined): string[] {
  if (site.mode === 'cookie') return [path];
  const below = path.replace(/\/$/, '');
  if (type) return [`/${LOCALE_SEGMENT}${below}`];
  const routing = siteRouting();
  return routing.locales.flatMap((locale) => {
    const internal = `/${locale}${below}`;
    if (!site.hasPublicPaths) return internal;
    // There a page is known by the URL that it was rendered for, which is internal only in a build.
    return [internal, new URL(localizeHref(routing, path, locale), 'http://path').pathname];
  });
}
