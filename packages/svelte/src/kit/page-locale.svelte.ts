import {
  hasStaticPages,
  insist,
  type MessageFiles,
  matchByTable,
  openMessageFiles,
  routingOptions,
} from 'virtual:glossa/kit';
import type { TranslationSource } from '@glossa/core';
import { navigating, page } from '$app/state';
import { PAYLOAD_ID, type Payload } from './payload.ts';
import { urls } from './site.ts';
import { host } from './visit.ts';

/** The browser's locale and messages. On a server none of this is used. */
interface PageLocale {
  readonly payload: Payload;
  readonly files: MessageFiles;
  /** It follows SvelteKit's own URL, so it changes in the same frame as the page. */
  readonly shown: string;
  /** The locale that the next page will be in, where its URL names none. */
  wanted: string;
  /** Sets the locale on show where the URL names none. */
  choose(locale: string): void;
  /** The locale that a page at a URL would be in. */
  at(url: URL): string;
  /** Fetches the messages that a route lacks in a locale. */
  loadRoute(locale: string, id: string | null): Promise<void>;
}

/** The visitor's earlier choice, else the browser's language. */
export function detect({ cookie, matches = [] }: Payload): string {
  const { locales, defaultLocale } = routingOptions;
  const name = `${cookie?.[0]}=`;
  const kept = document.cookie.split('; ').find((each) => each.startsWith(name));
  const tags = [kept?.slice(name.length), ...navigator.languages];
  return matchByTable(matches, locales, tags) ?? defaultLocale;
}

const currentUrl = (): URL => new URL(location.href);

/** Until SvelteKit has started, `page.url` is a stand-in with another origin. */
const isHere = (url: URL): boolean => url.origin === location.origin;

/** The locale that a URL names, if it does. */
export const localeIn = (url: URL): string | undefined =>
  isHere(url) ? urls.read(url)?.locale : undefined;

/** It is there once the app has started in a browser. */
export let pageLocale: PageLocale | undefined;

/**
 * Called by the plugin with SvelteKit's loaders of layouts and pages, before the app starts. Each
 * then fetches its messages beside its code, also when a link is preloaded.
 */
export function connect(
  loaders: (() => Promise<unknown>)[],
  filesByLoader: number[][],
  filesByRoute: Record<string, number[]>,
): void {
  const json = document.getElementById(PAYLOAD_ID)?.textContent;
  if (!json)
    throw Error('This page has no locale. Export handle = localizeHandle() in hooks.server.');
  const payload: Payload = JSON.parse(json);
  const { locale, hashes } = payload;
  const first = hasStaticPages && !locale ? (localeIn(currentUrl()) ?? detect(payload)) : locale;
  let chosen = $state.raw(first as string);
  let edits = $state(0);
  const shown = $derived(localeIn(page.url as URL) ?? chosen);
  const files = openMessageFiles(hashes, () => edits++);
  for (const file in payload.files) files.add(locale as string, +file, payload.files[+file]);

  const current: PageLocale = {
    payload,
    files,
    get shown() {
      return shown;
    },
    wanted: first as string,
    choose(next) {
      chosen = next;
    },
    at: (url) => localeIn(url) ?? current.wanted,
    loadRoute: (next, id) => insist(() => files.load(next, filesByRoute[id ?? ''] ?? [])),
  };
  const source: TranslationSource = {
    // Svelte follows what `getOptions` reads.
    subscribe: () => () => {},
    getOptions() {
      void edits;
      return files.options(shown);
    },
  };
  pageLocale = current;
  host.visit = () => ({
    locale: shown,
    url: isHere(page.url as URL) ? (page.url as URL) : currentUrl(),
  });
  Object.assign(globalThis, { [Symbol.for('glossa.source')]: source });

  for (const [index, load] of loaders.entries()) {
    loaders[index] = async () => {
      const next = current.at(navigating.to?.url ?? currentUrl());
      const messages = insist(() => files.load(next, filesByLoader[index] ?? []));
      return (await Promise.all([load(), messages]))[0];
    };
  }
}
