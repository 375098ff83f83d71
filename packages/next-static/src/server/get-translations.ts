import {
  createFormatter,
  type Formatter,
  type Locale,
  type Namespace,
  type SchemaOf,
} from '@glossa/core';
import { createReactTranslator, type ReactTranslator } from '@glossa/react';
import { visitIn } from './get-locale.ts';
import { localeOptions } from './locale-options.ts';
import type { Visit } from './work-scope.ts';

interface Request<Name> {
  /** A `string`, because that is what Next's `params` hold. */
  locale?: Locale | (string & {}) | undefined;
  namespace?: Name;
}

/**
 * The translator for the current request: in a page, layout, `generateMetadata`, action or route
 * handler. For another locale, write `getTranslations({ locale, namespace })`.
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
  return translatorFor(await visitIn(locale), namespace);
}

export function translatorFor(visit: Visit, namespace: Namespace | undefined): unknown {
  // Core caches by the settings, and no message depends on a request's own `now`.
  return createReactTranslator({ ...localeOptions(visit), now: undefined, namespace } as never);
}

/** Formats numbers, dates and lists in the page's locale, or in `locale`. */
export async function getFormatter(
  options: Pick<Request<never>, 'locale'> = {},
): Promise<Formatter> {
  return formatterFor(await visitIn(options.locale));
}

export function formatterFor(visit: Visit): Formatter {
  return createFormatter(visit.locale, localeOptions(visit));
}
