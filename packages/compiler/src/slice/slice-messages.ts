import { nest } from '@glossa/core/precompile';
import { type CompiledCatalog, resolveEntries } from '../compile/compile-catalog.ts';
import { type CompiledMessage, compileInSource } from '../compile/compile-in-source.ts';
import { fallbackLocales } from '../project/fallback-locales.ts';
import type { CatalogEntry, Project } from '../project/project.ts';
import { ProjectError } from '../project/project-error.ts';
import type { Usage } from '../scan/usage.ts';
import { findConflicts } from './find-conflicts.ts';
import { createKeyMatcher, idOf, type KeyPattern, keptBy, reachOf } from './key-matcher.ts';

/** A message as the browser gets it. */
export interface SliceEntry {
  key: string;
  /** The locale that its text is in. */
  locale: string;
  message: CompiledMessage;
}

/** Options for `createTranslator`, as JSON data. */
export interface Slice extends CompiledCatalog {
  defaultLocale: string;
}

type Answer = Pick<CatalogEntry, 'key' | 'message' | 'file' | 'line'> & {
  locale: string;
  order: number;
};

/** What answers for each key in a locale. A site asks for a slice per page, so this is kept. */
interface Index {
  answers: Map<string, Answer>;
  byNamespace: Map<string, Answer[]>;
  byPattern: Map<string, Answer[]>;
  compiled: Map<string, CompiledMessage>;
}

const indexes = new WeakMap<Project, Map<string, Index>>();

function indexOf(project: Project, locale: string): Index {
  const byLocale = indexes.get(project) ?? new Map<string, Index>();
  indexes.set(project, byLocale);
  let index = byLocale.get(locale);
  if (!index) {
    const answers: Index['answers'] = new Map();
    for (const { locale: owner, entries } of resolveEntries(project, locale)) {
      for (const entry of entries) {
        answers.set(entry.key, { ...entry, locale: owner, order: answers.size });
      }
    }
    const byNamespace: Index['byNamespace'] = new Map();
    for (const answer of answers.values()) {
      const namespace = namespaceOf(answer.key);
      if (!byNamespace.get(namespace)?.push(answer)) byNamespace.set(namespace, [answer]);
    }
    index = { answers, byNamespace, byPattern: new Map(), compiled: new Map() };
    byLocale.set(locale, index);
  }
  return index;
}

/** A key up to its first dot, and nothing if it has none. */
const namespaceOf = (key: string): string => key.slice(0, key.indexOf('.') + 1);

function answersFor({ answers, byNamespace, byPattern }: Index, pattern: KeyPattern): Answer[] {
  if (!pattern.rest) return [answers.get(pattern.key) ?? []].flat();
  const id = idOf(pattern);
  if (!byPattern.has(id)) {
    const namespace = namespaceOf(pattern.key);
    const candidates = namespace ? (byNamespace.get(namespace) ?? []) : [...answers.values()];
    const fits = createKeyMatcher([pattern]);
    byPattern.set(
      id,
      candidates.filter(({ key }) => fits(key)),
    );
  }
  return byPattern.get(id) ?? [];
}

/** The messages that `usage` can show in a locale, one for each key. */
export function sliceEntries(project: Project, locale: string, usage: Usage): SliceEntry[] {
  const { config } = project;
  const index = indexOf(project, locale);
  const kept = keptBy(config.keep);
  const reach = (kinds: RegExp): KeyPattern[] =>
    usage.references.filter(({ kind, alias }) => kinds.test(kind) && !alias).flatMap(reachOf);
  const plain = [...reach(/./), ...kept];
  const aliased = usage.references.filter(({ alias }) => alias);
  const [isPlain, isRaw] = [createKeyMatcher(plain), createKeyMatcher(reach(/raw/))];
  const mayBeRaw = createKeyMatcher([...reach(/passed/), ...kept]);
  const aliases = new Map(aliased.map(({ key, alias }) => [key, alias]));

  const chosen = new Map<string, Answer>();
  for (const pattern of new Map([...plain, ...aliased].map((one) => [idOf(one), one])).values()) {
    for (const answer of answersFor(index, pattern)) chosen.set(answer.key, answer);
  }
  const needed = usage.messages.filter(({ key }) => {
    const given = chosen.get(key)?.message;
    const isLacking = given === undefined || (given === '' && !config.keepEmpty);
    return isLacking && (isPlain(key) || aliases.has(key));
  });
  // Each place would show its own text in development, and all the same one in a build.
  const conflicts = findConflicts(needed, project.root);
  if (conflicts.length > 0) throw new ProjectError(conflicts, project.root);
  for (const written of needed) {
    const order = index.answers.size + chosen.size;
    chosen.set(written.key, { ...written, locale: written.locale ?? config.defaultLocale, order });
  }

  const ordered = [...chosen.values()].sort((a, b) => a.order - b.order);
  return ordered.flatMap(({ key, message: text, file, line, locale: owner }) => {
    if (typeof text !== 'string') {
      // Code that only might reach it is no reason to stop the build.
      if (!usage.references.some((each) => each.key === key && !each.rest)) return [];
      const message = 'a function cannot be sent to the browser. Write this message as ICU text';
      const problem = { code: 'invalid-message', message, key, file, line };
      throw new ProjectError([{ ...problem, severity: 'error' }], project.root);
    }
    const keepSource = isRaw(key) || (mayBeRaw(key) && undefined);
    const id = `${keepSource} ${text}`;
    const message =
      index.compiled.get(id) ??
      compileInSource(project, { message: text, key, file, line }, keepSource);
    index.compiled.set(id, message);
    const keys = [isPlain(key) ? key : undefined, aliases.get(key)];
    return keys.flatMap((name) =>
      name === undefined ? [] : { key: name, locale: owner, message },
    );
  });
}

/**
 * The part of a locale's catalog that `usage` can show, precompiled. Its fallbacks hold only what
 * the locale lacks. `except` is the usage of a slice that is already there, such as a layout's.
 */
export function sliceMessages(
  project: Project,
  locale: string,
  usage: Usage,
  { except }: { except?: Usage } = {},
): Slice {
  const present = new Set(except && sliceEntries(project, locale, except).map(({ key }) => key));
  // `t.raw` takes a group from one catalog, so it must be whole there.
  const isRaw = createKeyMatcher(
    usage.references.filter(({ kind }) => kind === 'raw').flatMap(reachOf),
  );
  const entries = sliceEntries(project, locale, usage);
  return toSlice(
    project,
    locale,
    entries.filter(({ key }) => !present.has(key) || isRaw(key)),
  );
}

/** Sorts entries into a catalog and its fallbacks. */
export function toSlice(
  project: Project,
  locale: string,
  entries: { key: string; locale: string; message: unknown }[],
): Slice {
  const chain = [locale, ...fallbackLocales(project, locale), ...entries.map((one) => one.locale)];
  const [own, ...borrowed] = [...new Set(chain)].map((name) => {
    const mine = entries.filter((entry) => entry.locale === name);
    const messages = nest(Object.fromEntries(mine.map(({ key, message }) => [key, message])));
    return { locale: name, messages };
  });
  return {
    locale,
    defaultLocale: project.config.defaultLocale,
    messages: own?.messages ?? {},
    fallbacks: borrowed.filter(({ messages }) => Object.keys(messages).length > 0),
  };
}
