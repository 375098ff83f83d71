import {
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
class PageLocale {
  /** The locale on show where the URL names none. */
  chosen: string = $state('');
  /** The locale that the next such page will be in. */
  wanted = '';
  /** It follows SvelteKit's own URL, so it changes in the same frame as the page. */
  readonly shown: string = $derived(localeIn(page.url as URL) ?? this.chosen);
  readonly payload: Payload;
  readonly files: MessageFiles;
  readonly #filesByRoute: Record<string, number[]>;
  #edits = $state(0);

  constructor(payload: Payload, filesByRoute: Record<string, number[]>) {
    const { locale, files = {}, folders } = payload;
    this.payload = payload;
    this.#filesByRoute = filesByRoute;
    this.files = openMessageFiles(folders, () => this.#edits++);
    for (const [file, content] of Object.entries(files)) {
      this.files.add(locale as string, Number(file), content);
    }
    this.wanted = locale ?? localeIn(currentUrl()) ?? this.detect();
    this.chosen = this.wanted;
  }

  /** The locale that a page at a URL would be in. */
  at(url: URL): string {
    return localeIn(url) ?? this.wanted;
  }

  isNamedBy(url: URL): boolean {
    return !!localeIn(url);
  }

  /** The visitor's earlier choice, else the browser's language. */
  detect(): string {
    const { locales, defaultLocale } = routingOptions;
    const name = `${this.payload.cookie?.[0]}=`;
    const kept = document.cookie.split('; ').find((cookie) => cookie.startsWith(name));
    const tags = [kept?.slice(name.length), ...navigator.languages];
    return matchByTable(this.payload.matches ?? [], locales, tags) ?? defaultLocale;
  }

  /** Fetches the messages that a route lacks in a locale. */
  loadRoute(locale: string, id: string | null): Promise<void> {
    return insist(() => this.files.load(locale, this.#filesByRoute[id ?? ''] ?? []));
  }

  readonly source: TranslationSource = {
    // Svelte follows what `getOptions` reads.
    subscribe: () => () => {},
    getOptions: () => {
      void this.#edits;
      return this.files.options(this.shown);
    },
  };
}

const currentUrl = (): URL => new URL(location.href);

/** Until SvelteKit has started, `page.url` is a stand-in with another origin. */
const isHere = (url: URL): boolean => url.origin === location.origin;

const localeIn = (url: URL): string | undefined =>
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
  const current = new PageLocale(JSON.parse(json), filesByRoute);
  pageLocale = current;
  host.visit = () => ({
    locale: current.shown,
    url: isHere(page.url as URL) ? (page.url as URL) : currentUrl(),
  });
  Object.assign(globalThis, { [Symbol.for('glossa.source')]: current.source });

  for (const [index, load] of loaders.entries()) {
    loaders[index] = async () => {
      const locale = current.at(navigating.to?.url ?? currentUrl());
      const messages = insist(() => current.files.load(locale, filesByLoader[index] ?? []));
      return (await Promise.all([load(), messages]))[0];
    };
  }
}
