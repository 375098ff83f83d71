import {
  createTranslator,
  type Locale,
  type Namespace,
  type SchemaOf,
  type Translator,
} from '@glossa/core';
import { getScope, runInScope, type ScopedTranslator } from './scope.ts';

function requireTranslator(caller: string): ScopedTranslator {
  const t = getScope()?.t;
  if (t) return t;
  const message =
    `${caller}() was called outside a request scope. Call it while createLocaleHandler is ` +
    'handling a request (not at the top of a module, nor for an excluded path), or wrap the work ' +
    'in runWithTranslator(await i18n.load(locale), () => …).';
  throw Object.assign(Error(message), { code: 'missing-scope' });
}

/** The locale of the current request or job. Throws outside one. */
export function getLocale(): Locale {
  return requireTranslator('getLocale').locale as Locale;
}

/** The translator of the current request or job, optionally for a namespace. Throws outside one. */
export function getTranslations<const Name extends Namespace | undefined = undefined>(
  namespace?: Name,
): Translator<SchemaOf<Name>> {
  const t = requireTranslator('getTranslations');
  const scoped: unknown = namespace ? createTranslator({ ...t.options, namespace }) : t;
  return scoped as Translator<SchemaOf<Name>>;
}

/**
 * Runs a job, or renders an email, with `t` behind `getLocale` and `getTranslations`.
 *
 * @example runWithTranslator(await i18n.load(user.locale), () => sendReceipt(user))
 */
export function runWithTranslator<Result>(t: ScopedTranslator, run: () => Result): Result {
  if (typeof t !== 'function') {
    const message = 'runWithTranslator() needs a translator first: `await i18n.load(locale)`.';
    throw Object.assign(TypeError(message), { code: 'invalid-value' });
  }
  return runInScope({ t }, () => run());
}
