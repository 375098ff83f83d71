import {
  createFormatter,
  type Formatter,
  type Locale,
  type Namespace,
  type SchemaOf,
  type TranslatorOptions,
} from '@glossa/core';
import { useMemo } from 'react';
import { useOuterOptions } from './context.ts';
import { createReactTranslator, type ReactTranslator } from './translator.ts';

function useOptions(): TranslatorOptions {
  const options = useOuterOptions();
  if (!options?.locale) throw Error('no locale: add a <TranslationProvider locale messages>');
  return options;
}

/** The translator for the current locale. It stays the same until the provider's props change. */
export function useTranslations<const Name extends Namespace | undefined = undefined>(
  namespace?: Name,
): ReactTranslator<SchemaOf<Name>> {
  const options = useOptions();
  return useMemo(
    () => createReactTranslator({ ...options, namespace }),
    [options, namespace],
  ) as never;
}

/** The current locale. */
export function useLocale(): Locale {
  return useOptions().locale;
}

/** Formats numbers, dates and lists in the current locale and time zone. */
export function useFormatter(): Formatter {
  const options = useOptions();
  return useMemo(() => createFormatter(options.locale, options), [options]);
}
