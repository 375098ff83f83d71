import type { GlossaConfig } from '@glossa/core';
import { resolveSyntax } from '@glossa/core/internal';
import iconv from 'iconv-lite';
import { normalizeLocale } from '../formats/normalize-locale.ts';
import { suggest } from './closest.ts';
import { DEFAULT_SEVERITIES } from './severities.ts';

type Settings = Record<string, unknown>;

/** Says what is wrong with a setting's value, if anything, as the rest of a sentence about it. */
type Rule = (value: unknown, settings: Settings, name?: string) => string | undefined;

/** What other libraries call our settings. */
const OTHER_NAMES = new Map([
  ['languages', 'locales'],
  ['supportedLngs', 'locales'],
  ['sourceLocale', 'defaultLocale'],
  ['baseLocale', 'defaultLocale'],
  ['fallbackLng', 'fallbacks'],
  ['fallbackLocales', 'fallbacks'],
  ['catalogs', 'messages'],
  ['localePrefix', 'prefix'],
  ['localeCookie', 'cookie'],
  ['localeDetection', 'detect'],
  ['basePath', 'base'],
  ['include', 'sources'],
  ['exclude', 'sources'],
  ['severity', 'check'],
  ['severities', 'check'],
  ['rules', 'check'],
  ['pseudo', 'pseudoLocales'],
]);

export function isRecord(value: unknown): value is Settings {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

const show = (value: unknown): string =>
  typeof value === 'function' ? 'a function' : (JSON.stringify(value) ?? String(value));
const isTexts = (value: unknown): value is string | string[] =>
  [value].flat().every((item) => typeof item === 'string');

const must =
  (kind: string, test: (value: unknown) => boolean): Rule =>
  (value) =>
    test(value) ? undefined : `must be ${kind}, not ${show(value)}.`;
const oneOf = (...names: string[]): Rule =>
  must(`one of ${names.map(show).join(', ')}`, (value) => names.includes(value as string));
const text = must('a string', (value) => typeof value === 'string');
const texts = must('a string or a list of strings', isTexts);
const flag = must('true or false', (value) => typeof value === 'boolean');
const record = must('an object', isRecord);

const each =
  (checkName: (name: string, settings: Settings) => string | undefined, rule: Rule): Rule =>
  (value, settings) => {
    if (!isRecord(value)) return record(value, settings);
    for (const [name, item] of Object.entries(value)) {
      const wrongName = checkName(name, settings);
      if (wrongName) return wrongName;
      const wrongItem = item === undefined ? undefined : rule(item, settings, name);
      if (wrongItem) return `at "${name}" ${wrongItem}`;
    }
    return undefined;
  };

const among =
  (names: string[]) =>
  (name: string): string | undefined =>
    names.includes(name)
      ? undefined
      : `has no "${name}".${suggest(name, names) || ` It takes ${names.join(', ')}.`}`;

/** An object that may have these members, and no others. */
const fields =
  (rules: Record<string, Rule>): Rule =>
  (value, settings) =>
    each(among(Object.keys(rules)), (item, _, name = '') => rules[name]?.(item, settings))(
      value,
      settings,
    );

function checkTag(name: string): string | undefined {
  try {
    Intl.getCanonicalLocales(name);
    return undefined;
  } catch {
    const tag = normalizeLocale(name);
    const mend = tag
      ? `Write "${tag}"; its files may keep their names.`
      : 'Write one like "pt-BR".';
    return `holds "${name}", which is no language tag. ${mend}`;
  }
}

function checkListed(name: string, { locales }: Settings): string | undefined {
  if (!Array.isArray(locales) || !isTexts(locales) || locales.includes(name)) return undefined;
  return `names "${name}", which is not in "locales" (${locales.join(', ')}).`;
}

const locales: Rule = (value) => {
  if (!Array.isArray(value) || value.length === 0 || !value.every((name) => name === `${name}`)) {
    return `must be a list of locales, such as ['en', 'es'], not ${show(value)}.`;
  }
  const seen = new Set<string>();
  for (const name of value as string[]) {
    if (seen.has(name.toLowerCase())) return `holds "${name}" twice.`;
    seen.add(name.toLowerCase());
  }
  return value.map(checkTag).find(Boolean);
};

const messages: Rule = (value) => {
  if (value === false) return undefined;
  if (!isTexts(value)) return `must be a path such as 'messages/{locale}.json', or a list of them.`;
  for (const template of [value].flat()) {
    const unknown = /\{(?!(?:locale|namespace)\})[^}]*\}+/.exec(template)?.[0];
    if (unknown) return `holds ${unknown}, but a path can only hold {locale}, {namespace} and *.`;
    if (!template.includes('{locale}') && !/\.(csv|tsv|i18n\.json)$/i.test(template)) {
      return `needs {locale} in "${template}", as in 'messages/{locale}.json'. Only a CSV file holds several locales.`;
    }
    if (!/\.[a-z\d*]+$/i.test(template)) {
      return `needs a file extension in "${template}", as in 'messages/{locale}.json'.`;
    }
  }
  return undefined;
};

const fallbacks: Rule = (value, settings) => {
  if (typeof value === 'boolean' || typeof value === 'function') return undefined;
  const list: Rule = (names) =>
    isTexts(names)
      ? [names]
          .flat()
          .map((name) => checkListed(name, settings))
          .find(Boolean)
      : texts(names, settings);
  return (isRecord(value) ? each(checkListed, list) : list)(value, settings);
};

const accepted =
  (use: (value: never) => unknown, rule: Rule): Rule =>
  (value, settings) => {
    const mistake = rule(value, settings);
    try {
      if (!mistake) use(value as never);
      return mistake;
    } catch (error) {
      return `is not valid: ${(error as Error).message}`;
    }
  };

const styles = (Format: new (locale: string, options: never) => unknown): Rule =>
  each(
    () => undefined,
    accepted((options) => new Format('en', options), record),
  );

const formats: Rule = (value, settings) => {
  if (!isRecord(value)) return record(value, settings);
  return (
    styles(Intl.NumberFormat)(value.number ?? {}, settings) ??
    styles(Intl.DateTimeFormat)(value.dateTime ?? {}, settings) ??
    styles(Intl.ListFormat)(value.list ?? {}, settings)
  );
};

const timeZone = accepted((timeZone) => new Intl.DateTimeFormat('en', { timeZone }), text);

const listed: Rule = (value, settings) =>
  text(value, settings) ?? checkListed(`${value}`, settings);

const cookieName = must('a name of letters, digits and "_.-"', (name) =>
  /^[\w.-]+$/.test(`${name}`),
);
const cookieSettings = fields({
  name: cookieName,
  maxAge: must('a number of seconds', (value) => value === 'session' || Number.isInteger(value)),
  path: text,
  domain: text,
  sameSite: oneOf('lax', 'strict', 'none'),
  secure: flag,
});

const RULES: Record<keyof GlossaConfig, Rule> = {
  locales,
  defaultLocale: listed,
  messages,
  syntax: accepted(resolveSyntax, text),
  encoding: must(
    "a code page such as 'windows-1252'",
    (value) => typeof value === 'string' && iconv.encodingExists(value),
  ),
  prefix: oneOf('always', 'as-needed', 'never'),
  prefixes: each(checkListed, text),
  domains: must('an object or a list', (value) => isRecord(value) || Array.isArray(value)),
  origin: text,
  base: text,
  trailingSlash: oneOf('never', 'always', 'ignore'),
  routes: each(
    () => undefined,
    (value, settings) =>
      (typeof value === 'string' ? text : each(() => undefined, text))(value, settings),
  ),
  slugs: record,
  pathnames: record,
  fallbacks,
  timeZone,
  formats,
  formatters: must(
    "the path of a module, such as './src/formatters.ts'",
    (path) => typeof path === 'string',
  ),
  perLocale: each(checkListed, fields({ timeZone, formats })),
  localeAliases: each(() => undefined, listed),
  cookie: (value, settings) =>
    value === false ? undefined : (isRecord(value) ? cookieSettings : cookieName)(value, settings),
  detect: must(
    "a list of 'cookie' and 'header'",
    (value) => Array.isArray(value) && value.every((name) => /^(cookie|header)$/.test(name)),
  ),
  detectOn: oneOf('home', 'all'),
  keepEmpty: flag,
  isolate: flag,
  precompile: flag,
  keep: texts,
  sources: texts,
  check: each(among(Object.keys(DEFAULT_SEVERITIES)), oneOf('error', 'warning', 'off')),
  pseudoLocales: each(checkTag, oneOf('accented', 'rtl')),
  types: must(
    "a path that ends in '.d.ts', or false",
    (value) => value === false || /\.d\.[cm]?ts$/.test(`${value}`),
  ),
};

/** Lists what is wrong with a config, a sentence for each setting. */
export function validateConfig(settings: Settings): string[] {
  return Object.entries({ locales: undefined, ...settings }).flatMap(([name, value]) => {
    if (!Object.hasOwn(RULES, name)) {
      const meant = OTHER_NAMES.get(name);
      const hint = meant ? ` Did you mean "${meant}"?` : suggest(name, Object.keys(RULES));
      return `"${name}" is not a setting.${hint}`;
    }
    const mistake = RULES[name as keyof GlossaConfig](value, settings);
    return mistake ? `"${name}" ${mistake}` : [];
  });
}
