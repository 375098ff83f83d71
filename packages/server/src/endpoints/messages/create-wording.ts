import {
  type AnySchema,
  type BaseTranslator,
  createTranslator,
  matchLocale,
  type Translator,
} from '@glossa/core';
import { own } from '../own.ts';
import type { Issue } from '../validation/read-issue.ts';
import { type BuiltInMessages, en } from './en.ts';

export type WordingSource = Pick<BaseTranslator, 'locale' | 'options'>;

type Values = Record<string, unknown>;

interface Text {
  text: string;
  locale: string;
}

/** The texts of problems in one locale. */
export interface Wording {
  title(status: number): Text;
  detail(name: 'invalid' | 'malformed'): string;
  issue(issue: Issue, field: string): string;
}

const LAST_RESORT = 'en';

function languageOf(locale: string): string | undefined {
  return locale.toLowerCase().split(/[-_]/)[0];
}

/** Built-in messages hold only `{name}`, so they need no parser, which a browser bundle may lack. */
function fill(template: string, values: Values, locale: string): string {
  return template.replace(/\{(\w+)\}/g, (_, name: string) => {
    const value = values[name];
    if (value instanceof Date) return value.toISOString();
    const isNumber = typeof value === 'number' || typeof value === 'bigint';
    return isNumber ? value.toLocaleString(locale, { maximumFractionDigits: 20 }) : `${value}`;
  });
}

/**
 * A message in the reader's language beats one in another: first the app's own, then the built-in
 * one, and only then the app's fallback locales and English.
 */
export function createWording(
  { locale, options }: WordingSource,
  translations: Readonly<Record<string, BuiltInMessages>>,
): Wording {
  const catalogs: typeof translations = { [LAST_RESORT]: en, ...translations };
  const language = languageOf(locale);
  const derive = (fallbacks: typeof options.fallbacks): Translator<AnySchema> => {
    // A broken override must not keep a problem from being reported.
    const derived: unknown = createTranslator({
      ...options,
      fallbacks,
      namespace: undefined,
      strict: false,
    });
    return derived as Translator<AnySchema>;
  };
  const near = derive(options.fallbacks?.filter((other) => languageOf(other.locale) === language));
  const any = derive(options.fallbacks);
  const builtIn = matchLocale(locale, Object.keys(catalogs));

  function find(
    group: 'problem' | 'validation',
    name: string,
    values: Values = {},
  ): Text | undefined {
    const key = `glossa.${group}.${name}`;
    const fromApp = (t: Translator<AnySchema>): Text | undefined =>
      t.has(key) ? { text: t(key, values), locale } : undefined;
    const fromLibrary = (locale: string | undefined): Text | undefined => {
      const template = own<string>(own(catalogs, locale)?.[group], name);
      return locale && template ? { text: fill(template, values, locale), locale } : undefined;
    };
    return fromApp(near) ?? fromLibrary(builtIn) ?? fromApp(any) ?? fromLibrary(LAST_RESORT);
  }

  return {
    title: (status) =>
      find('problem', `${status}`) ?? (find('problem', status < 500 ? '400' : '500') as Text),
    detail: (name) => (find('problem', name) as Text).text,
    issue({ code, message = '', values }, field) {
      const all = { ...values, field };
      if (message && any.has(message)) return any(message, all);
      // A refinement's own sentence says more than "not valid", to those who can read it.
      const isReadable = language === languageOf(options.defaultLocale ?? LAST_RESORT);
      if (code === 'invalid' && isReadable && !/^Invalid|^$/.test(message)) return message;
      return (find('validation', code, all) as Text).text;
    },
  };
}
