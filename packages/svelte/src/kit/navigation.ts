import { gotoOptions, hasStaticPages, refresh, routingOptions } from 'virtual:glossa/kit';
import type { Locale } from '@glossa/core';
import { afterNavigate, beforeNavigate, goto as kitGoto, onNavigate } from '$app/navigation';
import { page } from '$app/state';
import { localizeFor, localizeHref, pageIn } from './links.ts';
import { detect, localeIn, pageLocale } from './page-locale.svelte.ts';
import { requireVisit } from './visit.ts';

/** The switch under way. */
let switching: object | undefined;

function remember(locale: string): void {
  if (!pageLocale) return;
  pageLocale.wanted = locale;
  const [name, attributes] = pageLocale.payload.cookie ?? [];
  // biome-ignore lint/suspicious/noDocumentCookie: the next request must have it, and the Cookie Store API is async.
  if (name) document.cookie = `${name}=${locale}; ${attributes}`;
}

/** The right spelling of a URL in its locale. */
const spell = (url: URL, locale: string): URL =>
  new URL(localizeFor({ locale, url }, url.href), url);

/** Goes to a page in another locale. No `load` has the locale as an input, so all run again. */
async function switchTo(url: URL, locale: string, options?: object): Promise<void> {
  const turn = {};
  const target = spell(url, locale);
  const isSame = target.href === location.href;
  switching = turn;
  remember(locale);
  try {
    const replace = isSame ? gotoOptions.replace : {};
    await kitGoto(target, { ...replace, ...options, ...gotoOptions.refresh });
  } finally {
    // The app may have cancelled it.
    if (switching === turn) {
      switching = undefined;
      remember(requireVisit().locale);
    }
  }
}

/** Shows the current page in another locale, with no reload, and remembers the choice. */
export async function setLocale(locale: Locale): Promise<void> {
  if (!pageLocale) throw Error('setLocale() works only in the browser. On the server, redirect.');
  if (!routingOptions.locales.includes(locale)) {
    throw Error(`The locale "${locale}" is not one of ${routingOptions.locales}.`);
  }
  const url = new URL(pageIn(requireVisit(), locale, true) + location.hash, location.href);
  if (url.origin === location.origin && page.route.id) {
    return switchTo(url, locale, gotoOptions.stay);
  }
  remember(locale);
  location.assign(spell(url, locale));
}

/** What the app gets for SvelteKit's `goto`. */
export const goto: typeof kitGoto = (to, options) => {
  if (!pageLocale) return kitGoto(to, options);
  const href = localizeHref(`${to}`);
  const url = new URL(href, location.href);
  const locale = pageLocale.at(url);
  return locale === pageLocale.shown ? kitGoto(href, options) : switchTo(url, locale, options);
};

/** Keeps messages, data and the URL in one locale as the visitor moves about. */
export function followNavigation(): void {
  const current = pageLocale;
  if (!current) return;
  let before = current.shown;

  beforeNavigate(({ type, to, willUnload, cancel }) => {
    if (!to || willUnload || type !== 'link') return;
    const locale = current.at(to.url);
    if (locale === current.shown) return;
    cancel();
    switchTo(to.url, locale);
  });

  onNavigate(async ({ to }) => {
    if (!to) return;
    const locale = current.at(to.url);
    // The address has changed by now, and the server sends the messages with the page.
    await current.loadRoute(locale, to.route.id).catch(() => new Promise(() => location.reload()));
    if (!localeIn(to.url)) current.choose(locale);
  });

  afterNavigate(({ type }) => {
    const { locale, url } = requireVisit();
    const hasChanged = locale !== before;
    before = locale;
    current.choose(locale);
    if (switching) return;
    if (hasChanged) remember(locale);
    const spelt = spell(url, locale);
    const isMisspelt = spelt.pathname.replace(/\/$/, '') !== url.pathname.replace(/\/$/, '');
    // A prerendered page is in the default locale for every visitor.
    const isForAll =
      hasStaticPages && type === 'enter' && current.payload.matches && !localeIn(url);
    const detected = hasStaticPages && isForAll ? detect(current.payload) : locale;
    // SvelteKit is still inside the navigation that it reports here.
    setTimeout(() => {
      if (url.href !== page.url.href || switching) return;
      const again = hasChanged ? gotoOptions.refresh : {};
      if (hasStaticPages && detected !== locale) setLocale(detected as Locale);
      else if (isMisspelt)
        kitGoto(spelt, { ...gotoOptions.replace, ...gotoOptions.stay, ...again });
      // History and redirects change the locale with no chance to say so first.
      else if (hasChanged) refresh();
    });
  });
}
