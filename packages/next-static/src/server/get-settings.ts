import type { Locale, Messages } from '@glossa/core';
import { visitIn } from './get-locale.ts';
import { localeOptions } from './locale-options.ts';
import { next, scopeOf, type Visit } from './work-scope.ts';

/** A `string` too, because that is what Next's `params` hold. */
type InLocale = { locale?: Locale | (string & {}) | undefined };

/** The whole catalog of the current locale, or of `locale`. A message with arguments or tags is data. */
export async function getMessages({ locale }: InLocale = {}): Promise<Messages> {
  return localeOptions(await visitIn(locale)).messages;
}

/** The time zone in which dates are shown. */
export async function getTimeZone({ locale }: InLocale = {}): Promise<string | undefined> {
  return localeOptions(await visitIn(locale)).timeZone;
}

/** The `now` of `glossa.request`, else one time for the whole render. */
export async function getNow({ locale }: InLocale = {}): Promise<Date> {
  return nowOf(await visitIn(locale));
}

export function nowOf({ settings }: Visit): Date {
  if (settings?.now !== undefined) return new Date(settings.now);
  const work = next().currentWork();
  const scope = work ? scopeOf(work) : {};
  scope.now ??= new Date();
  return scope.now;
}
