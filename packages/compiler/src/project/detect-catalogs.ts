import { extname, join, relative, sep } from 'node:path';
import { CATALOG_EXTENSIONS } from '../formats/format-of.ts';
import { listFileLocales } from '../formats/list-file-locales.ts';
import { knownLocale } from '../formats/normalize-locale.ts';
import { countKeyUses } from './count-key-uses.ts';
import { COLOCATED_SUFFIX } from './find-catalogs.ts';
import { globProject } from './source-files.ts';

/** A set of files that looks like a project's catalogs. */
export interface DetectedCatalogs {
  /** A value for the config's `messages`. */
  template: string;
  locales: string[];
}

interface Candidate {
  /** The paths of each locale's files. */
  files: Map<string, string[]>;
  /** What stands for `{namespace}` in its paths. */
  names: Set<string>;
}

/** One way to read a path. `name` stands for `{namespace}`. */
interface Reading {
  path: string;
  template: string;
  locale: string;
  name: string;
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
/** The share of the most used catalogs' uses from which catalogs count as used too. */
const MOST_USES = 0.8;
const USED_SCORE = 10_000;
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
function* readings(path: string): Generator<Reading> {
  const extension = extname(path);
  const folders = path.split('/');
  const stem = (folders.pop() as string).slice(0, -extension.length);

  for (const [index, folder] of folders.entries()) {
    const locale = localeOf(folder);
    const template = [...folders.with(index, '{locale}'), `{namespace}${extension}`].join('/');
    if (locale) yield { path, template, locale, name: stem };
  }
  for (const { index, 0: separator } of stem.matchAll(/^|[._-]/g)) {
    const locale = localeOf(stem.slice(index + separator.length));
    if (!locale) continue;
    const before = separator && `{namespace}${separator}`;
    const template = [...folders, `${before}{locale}${extension}`].join('/');
    yield { path, template, locale, name: stem.slice(0, index) };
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

/**
 * Looks for existing catalogs by their paths, in `root` and in `otherFolders`, such as the workspace
 * packages that it uses. Those whose keys the code names come first. No module is run.
 */
export async function detectCatalogs(
  root: string,
  otherFolders: string[] = [],
): Promise<DetectedCatalogs[]> {
  const folders = [root, ...otherFolders];
  const extensions = CATALOG_EXTENSIONS.map((extension) => extension.slice(1)).join(',');
  const found = await Promise.all(
    folders.map((folder) => globProject(folder, [`**/*.{${extensions}}`, ...NOT_CATALOGS])),
  );
  const paths = [...new Set(found.flat())]
    .map((path) => relative(root, path).split(sep).join('/'))
    .filter((path) => !path.endsWith(COLOCATED_SUFFIX) && !path.endsWith('.d.ts'));

  const likely = [...(await groupByTemplate(root, paths))].flatMap(([template, candidate]) => {
    const locales = [...candidate.files.keys()].sort();
    const isNamed =
      CATALOG_FOLDER.test(template.replace('{locale}', '')) || TRANSLATION_FORMAT.test(template);
    // Modules and MO files are often what another tool compiled from the catalogs beside them.
    const isDerived = MODULE.test(template) || /\.mo$|compiled/.test(template);
    const english = locales.find((locale) => /^en\b/.test(locale));
    if (!isNamed && (isDerived || locales.length < 2 || !english)) return [];
    return {
      template: settleNamespace(template, [...candidate.names]),
      locales,
      samples: candidate.files.get(english ?? (locales[0] as string)) ?? [],
      score: (isNamed ? 1000 : 0) + locales.length * (isDerived ? 1 : 2),
    };
  });
  if (likely.length > 1) {
    const samples = likely.map(({ samples }) => samples.map((path) => join(root, path)));
    const uses = await countKeyUses(folders, samples);
    // A copy of the catalogs has about as many uses, and is told apart by the rest of its score.
    const enough = Math.max(1, ...uses) * MOST_USES;
    for (const [index, candidate] of likely.entries()) {
      if ((uses[index] ?? 0) >= enough) candidate.score += USED_SCORE;
    }
  }
  return likely
    .sort((first, second) => second.score - first.score)
    .map(({ template, locales }) => ({ template, locales }));
}

/** Files in several folders of one locale, as in `en/common.json` and `en/views/live.json`, are one set. */
function joinFolders(found: Reading[]): Reading[] {
  const widen = (template: string): string =>
    SHARED_KEYS.test(template)
      ? template
      : template.replace(/(\{locale\}\/).*(?=\{namespace\})/, '$1');
  const templates = [...new Set(found.map(({ template }) => template))];
  const isSpread = new Set(
    templates.map(widen).filter((wide, index, all) => all.indexOf(wide) < index),
  );
  return found.map((reading) => {
    const template = widen(reading.template);
    if (!isSpread.has(template)) return reading;
    const folders = reading.template
      .slice(template.indexOf('{namespace}'))
      .replace(/\{namespace\}.*/, '');
    return { ...reading, template, name: folders + reading.name };
  });
}

async function groupByTemplate(root: string, paths: string[]): Promise<Map<string, Candidate>> {
  const candidates = new Map<string, Candidate>();
  const found: Reading[] = [];
  for (const path of paths) {
    if (/\.[ct]sv$/i.test(path)) {
      const locales = await listFileLocales(join(root, path)).catch(() => undefined);
      const files = new Map(locales?.filter(localeOf).map((locale) => [locale, [path]]));
      // A lone `id` or `no` is a column of any table.
      if (files.size > 1) candidates.set(path, { files, names: new Set() });
      if (files.size > 1) continue;
    }
    found.push(...readings(path));
  }
  for (const { path, template, locale, name } of joinFolders(found)) {
    const candidate: Candidate = candidates.get(template) ?? { files: new Map(), names: new Set() };
    candidates.set(template, candidate);
    candidate.files.set(locale, [...(candidate.files.get(locale) ?? []), path]);
    candidate.names.add(name);
  }
  return candidates;
}
