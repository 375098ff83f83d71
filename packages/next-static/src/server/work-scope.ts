import type { Locale } from '@glossa/core';
import { nextRequest } from '../glossa-catalogs.ts';
import { site, siteRouting } from '../glossa-routing.ts';
import { LOCALE_SEGMENT } from '../href/site.ts';
import type { Work } from '../next-private/current-work.ts';
import type { RequestSettings } from './request-config.ts';

/** The locale and the settings that a request is answered with. */
export interface Visit {
  locale: Locale;
  settings?: RequestSettings;
}

/** What is known of one render, action or call of a handler. */
export interface Scope {
  visit?: Promise<Visit>;
  /** The visit once it is known, for what cannot wait. */
  settled?: Visit;
  /** Gets the `[locale]` param from a route file to those that wait for it. */
  announce?: (locale: string) => void;
  /** Whether the answer depends on who asks. */
  isPersonal?: boolean;
  now?: Date;
}

const scopes = new WeakMap<object, Scope>();

export function scopeOf({ id }: Work): Scope {
  const scope = scopes.get(id) ?? {};
  scopes.set(id, scope);
  return scope;
}

/** Next's parts. Without the plugin, this throws with the cause. */
export function next(): NonNullable<typeof nextRequest> {
  if (nextRequest) return nextRequest;
  siteRouting();
  throw new Error('Glossa: @glossa/next-static/server works only in an app that Next has built.');
}

export function isInLocaleFolder({ route }: Work): boolean {
  return site.mode !== 'cookie' && route.split('/')[1] === LOCALE_SEGMENT;
}

export function isLocale(value: unknown): value is Locale {
  return siteRouting().locales.includes(value as string);
}
