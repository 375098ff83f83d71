import {
  createFormatter,
  type Formatter,
  type Locale,
  type Namespace,
  type SchemaOf,
} from '@glossa/core';
import { createReactTranslator, type ReactTranslator } from '@glossa/react';
import { getLocale } from './get-locale.ts';
import { localeOptions } from './locale-options.ts';

interface Request<Name> {
  /** A `string`, because that is what Next's `params` hold. */
  locale?: Locale | (string & {}) | undefined;
  namespace?: Name;
}

/**
 * The translator for the page being rendered, in a layout, page or `generateMetadata`. Route
 * handlers name the locale: `getTranslations({ locale, namespace })`.
 */
export function getTranslations<const Name extends Namespace | undefined = undefined>(
  namespace?: Name,
): Promise<ReactTranslator<SchemaOf<Name>>>;
export function getTranslations<const Name extends Namespace | undefined = undefined>(
  options: Request<Name>,
): Promise<ReactTranslator<SchemaOf<Name>>>;
export async function getTranslations(given?: Namespace | Request<Namespace>): Promise<unknown> {
  const isRequest = typeof given === 'object' && !('extend' in given);
  const { locale, namespace } = isRequest ? given : { locale: undefined, namespace: given };
  return translatorFor(locale ?? (await getLocale()), namespace);
}

export function translatorFor(locale: string, namespace: Namespace | undefined): unknown {
  return createReactTranslator({ ...localeOptions(locale), namespace } as never);
}

/** Formats numbers, dates and lists in the page's locale, or in `locale`. */
export async function getFormatter(
  options: Pick<Request<never>, 'locale'> = {},
): Promise<Formatter> {
  return formatterFor(options.locale ?? (await getLocale()));
}

export function formatterFor(locale: string): Formatter {
  return createFormatter(locale, localeOptions(locale));
}
