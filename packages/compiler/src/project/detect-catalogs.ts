import { extname, join, relative, sep } from 'node:path';
import { CATALOG_EXTENSIONS } from '../formats/format-of.ts';
import { listFileLocales } from '../formats/list-file-locales.ts';
import { knownLocale } from '../formats/normalize-locale.ts';
import { COLOCATED_SUFFIX } from './find-catalogs.ts';
import { globProject } from './source-files.ts';

/** A set of files that looks like a project's catalogs. */
export interface DetectedCatalogs {
  /** A value for the config's `messages`. */
  template: string;
  locales: string[];
}

interface Candidate {
  locales: Set<string>;
  /** What stands for `{namespace}` in its paths. */
  names: Set<string>;
}

const CATALOG_FOLDER =
  /(^|[/._-])(locales?|messages|i18n|l10n|intl|langs?|languages|translations?|strings|dictionaries|po)([/._-]|$)/i;
const MODULE = /\.[cm]?[jt]sx?$/;
/** Formats that hold nothing but translations. */
const TRANSLATION_FORMAT = /\.(po|mo|ftl|arb|xlf2?|xliff)$/;
/** Formats whose keys are unique across files, and are not written after a file's name. */
const SHARED_KEYS = /\.(po|mo|ftl|xlf2?|xliff)$/;
/** What tools call a locale's only file. Such a name is not part of the keys. */
const DEFAULT_NAME = /^(translations?|messages|index|default|main|strings)$/;
const NOT_CATALOGS = ['!**/{test,tests,__tests__,fixtures,vendor,venv,site-packages}/**'];

/** `src`, `app` and `new` are language codes too, but not of languages that sites are written in. */
function localeOf(name: string): string | undefined {
  const tag = knownLocale(name);
  const [language = '', ...subtags] = name.split(/[-_@]/);
  if (
    !tag ||
    !subtags.every((subtag) => /^([a-z]{2}|\d{3}|hans|hant|latn|cyrl|arab|latin)$/i.test(subtag))
  ) {
    return undefined;
  }
  const isCommon =
    tag.startsWith(language.toLowerCase()) && Intl.PluralRules.supportedLocalesOf(tag).length > 0;
  return language.length === 2 || isCommon ? tag : undefined;
}

/** The ways to read a path as a template: its locale in a folder's name, or in the file's. */
function* readings(path: string): Generator<{ template: string; locale: string; name: string }> {
  const extension = extname(path);
  const folders = path.split('/');
  const stem = (folders.pop() as string).slice(0, -extension.length);

  for (const [index, folder] of folders.entries()) {
    const locale = localeOf(folder);
    const template = [...folders.with(index, '{locale}'), `{namespace}${extension}`].join('/');
    if (locale) yield { template, locale, name: stem };
  }
  for (const { index, 0: separator } of stem.matchAll(/^|[._-]/g)) {
    const locale = localeOf(stem.slice(index + separator.length));
    if (!locale) continue;
    const before = separator && `{namespace}${separator}`;
    const template = [...folders, `${before}{locale}${extension}`].join('/');
    yield { template, locale, name: stem.slice(0, index) };
    return;
  }
}

function settleNamespace(template: string, names: string[]): string {
  const [name = ''] = names;
  const isNamespaced = template.includes('/{namespace}.') && !template.includes('{namespace}.{');
  if (SHARED_KEYS.test(template))
    return template.replace('{namespace}', names.length > 1 ? '*' : name);
  const isFixed = names.length === 1 && (DEFAULT_NAME.test(name) || !isNamespaced);
  return isFixed ? template.replace('{namespace}', name) : template;
}

/** Looks for existing catalogs by their paths, the likeliest first. No module is run. */
export async function detectCatalogs(root: string): Promise<DetectedCatalogs[]> {
  const extensions = CATALOG_EXTENSIONS.map((extension) => extension.slice(1)).join(',');
  const paths = (await globProject(root, [`**/*.{${extensions}}`, ...NOT_CATALOGS]))
    .map((path) => relative(root, path).split(sep).join('/'))
    .filter((path) => !path.endsWith(COLOCATED_SUFFIX) && !path.endsWith('.d.ts'));

  const candidates = new Map<string, Candidate>();
  for (const path of paths) {
    if (/\.[ct]sv$/i.test(path)) {
      const locales = await listFileLocales(join(root, path)).catch(() => undefined);
      const known = locales?.filter(localeOf) ?? [];
      // A lone `id` or `no` is a column of any table.
      if (known.length > 1) candidates.set(path, { locales: new Set(known), names: new Set() });
      if (known.length > 1) continue;
    }
    for (const { template, locale, name } of readings(path)) {
      const candidate = candidates.get(template) ?? { locales: new Set(), names: new Set() };
      candidates.set(template, candidate);
      candidate.locales.add(locale);
      candidate.names.add(name);
    }
  }

  return [...candidates]
    .map(([template, { locales, names }]) => {
      const isNamed =
        CATALOG_FOLDER.test(template.replace('{locale}', '')) || TRANSLATION_FORMAT.test(template);
      // Modules and MO files are often what another tool compiled from the catalogs beside them.
      const isDerived = MODULE.test(template) || /\.mo$|compiled/.test(template);
      const hasEnglish = [...locales].some((locale) => /^en\b/.test(locale));
      return {
        template: settleNamespace(template, [...names]),
        locales: [...locales].sort(),
        isLikely: isNamed || (!isDerived && locales.size > 1 && hasEnglish),
        score: (isNamed ? 1000 : 0) + locales.size * (isDerived ? 1 : 2),
      };
    })
    .filter(({ isLikely }) => isLikely)
    .sort((first, second) => second.score - first.score)
    .map(({ template, locales }) => ({ template, locales }));
}
