import { createError } from '../error.ts';
import { parseAddress } from './address.ts';
import { fill } from './fill.ts';
import { parsePattern } from './pattern.ts';
import { PAGE, type Params, withSlugs } from './route-table.ts';
import type { Site } from './site.ts';
import { type Page, paramsIn } from './write-url.ts';

/** Finds the page for a route's name, a page's path or a default-locale path, with its query and hash. */
export function findPage(
  site: Site,
  target: string,
  locale: string,
  params: Params | undefined,
  shouldEncode: boolean,
): [page: Page, suffix: string] {
  const { defaultLocale } = site.locales;
  const encode = shouldEncode ? encodeURIComponent : String;
  const route = site.routes.byName.get(target);
  if (route) {
    const known = withSlugs(route, params ?? {}, defaultLocale);
    return [{ route, params: known, segments: [], hasSlash: false, encode }, ''];
  }
  if (!`${target}`.startsWith('/')) {
    const message = `There is no route "${target}". Add it to \`routes\`, or give a path that starts with "/".`;
    throw createError('invalid-value', message);
  }
  const filled = params
    ? target.replace(/^[^?#]*[^?#/]/, (path) =>
        fill(parsePattern(path), paramsIn(site, locale, params), path, encode),
      )
    : target;
  const address = parseAddress(site, filled);
  const found =
    site.routes.read(address.segments, PAGE) ?? site.routes.read(address.segments, defaultLocale);
  return [{ ...address, ...found }, address.suffix];
}
