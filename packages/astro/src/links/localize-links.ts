import { getDirection } from '@glossa/core';
import { parsePattern, startsWithParam } from '@glossa/core/internal';
import { languageTag } from '../pages/translations.ts';
import { mapHtml } from '../request/map-html.ts';
import { getRequestState, type PageState } from '../request/page-state.ts';
import { getSite, type Site } from '../site.ts';
import { createHtmlEditor, type EditElement, linkAttribute } from './edit-html.ts';
import { type LinkedSite, localizeUrl } from './localize-url.ts';
import { joinEnding, linkKey, splitEnding } from './paths.ts';

const ABSOLUTE = /^(?:[a-z][a-z\d+.-]*:|[/\\]{2})/i;

/** A relative link was written for the page's own path, which a prefix or a translation has changed. */
function localizeRelative(site: LinkedSite, href: string, page: URL, locale: string) {
  const { routing, pageAt } = site;
  const [pathname, ending] = splitEnding(page.pathname);
  const path = routing.match(pathname, locale)?.path;
  if (!path) return undefined;
  const reached = new URL(href, page);
  const match = routing.match(reached);
  const target = match && pageAt(match.path);
  // It may have been written for the translated path. That a catch-all page fits says nothing.
  const isRight =
    target &&
    !startsWithParam(parsePattern(target.pattern)) &&
    match.locale === locale &&
    linkKey(match.canonical) === linkKey(reached.pathname);
  if (isRight) return undefined;
  const root = routing.base + (path === '/' ? '/' : joinEnding(path, ending));
  const meant = new URL(href, new URL(root, page));
  const link = localizeUrl(site, meant, locale) ?? meant.pathname + meant.search + meant.hash;
  return new URL(link, page).href === reached.href ? undefined : link;
}

/** What a link on a page becomes in the page's locale; `undefined` if it stays. */
export function localizeHref(
  site: LinkedSite & Pick<Site, 'origin'>,
  given: string,
  page: URL,
  locale: string,
): string | undefined {
  const href = given.trim();
  if (/^(?:[#?]|$)/.test(href) || !URL.canParse(href, page)) return undefined;
  const isAbsolute = ABSOLUTE.test(href);
  if (!isAbsolute && !href.startsWith('/')) return localizeRelative(site, href, page, locale);
  const url = new URL(href, page);
  if (url.origin !== page.origin && url.origin !== site.origin) return undefined;
  const target = localizeUrl(site, url, locale);
  if (!target || new URL(target, url).href === url.href) return undefined;
  return isAbsolute ? new URL(target, url).href : target;
}

/** A page that a rewrite led to has been through here already, in its own locale. */
const done = new WeakSet<object>();
let hasWarned = false;

/** Under `as-needed`, a link that was made for the default locale looks like any plain one. */
function warnOfSwitcher(href: string | undefined): void {
  if (!href || hasWarned) return;
  hasWarned = true;
  console.warn(
    `The link ${href} was made for another locale, but \`localizeLinks\` put it in its page's. Give it an \`hreflang\` attribute.`,
  );
}

/** Points a page's plain links at its locale as it streams by, and sets its `lang` and `dir`. */
export function localizeLinks(response: Response, page: PageState, locale: string): Response {
  if (!response.body || done.has(response.body)) return response;
  const site = getSite() as Site;
  const tag = languageTag(locale);
  const known = new Map<string, string | undefined>();
  const chosen = getRequestState()?.chosenLinks;
  const marked = new Set<string | undefined>();

  const edit: EditElement = (name, attribute) => {
    if (name === 'html' && page.isLocalized) {
      // `en-GB` on an English page says more than `en` would.
      const isExact = attribute('lang')?.toLowerCase().startsWith(`${tag.toLowerCase()}-`);
      return { lang: isExact ? undefined : tag, dir: getDirection(locale) };
    }
    const key = linkAttribute(name, attribute);
    const href = key && attribute(key);
    if (!key && name === 'a') marked.add(attribute('href'));
    if (!href) return undefined;
    if (!known.has(href)) known.set(href, localizeHref(site, href, page.url, locale));
    return { [key]: known.get(href) };
  };
  const localized = mapHtml(response, () => {
    const editor = createHtmlEditor(edit);
    const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
    const encoder = new TextEncoder();
    return (chunk) => {
      const text = editor.write(decoder.decode(chunk, { stream: !!chunk }));
      if (chunk) return encoder.encode(text);
      warnOfSwitcher([...(chosen ?? [])].find((href) => known.get(href) && !marked.has(href)));
      return encoder.encode(text + editor.end());
    };
  });
  if (localized.body) done.add(localized.body);
  return localized;
}
