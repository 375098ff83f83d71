import type { Formats } from '../types/options.ts';
import type { I18nOptions } from './types.ts';

/** The options as they hold in one locale: its entry in `perLocale` goes over the general ones. */
export function settingsFor<
  Options extends Pick<I18nOptions, 'timeZone' | 'formats' | 'perLocale'>,
>({ perLocale = {}, ...general }: Options, locale: string): Omit<Options, 'perLocale'> {
  const own = Object.hasOwn(perLocale, locale) ? perLocale[locale] : undefined;
  const settings: Pick<I18nOptions, 'timeZone' | 'formats'> = general;
  if (own?.timeZone) settings.timeZone = own.timeZone;
  for (const [kind, named] of Object.entries(own?.formats ?? {})) {
    const merged = { ...settings.formats?.[kind as keyof Formats], ...named };
    settings.formats = { ...settings.formats, [kind]: merged };
  }
  return general;
}
