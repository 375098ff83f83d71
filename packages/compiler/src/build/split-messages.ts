import { createHash } from 'node:crypto';
import type { Project } from '../project/project.ts';
import { mergeUsage, type Usage } from '../scan/usage.ts';
import { createKeyMatcher, reachOf } from '../slice/key-matcher.ts';
import { type SliceEntry, sliceEntries, toSlice } from '../slice/slice-messages.ts';

/** Code that the browser loads in one go: an entry, a lazy chunk, a layout or a page. */
export interface LoadPoint {
  id: string;
  usage: Usage;
  /** The points that are always there before this one runs. */
  after: string[];
}

/** What a message file holds: a catalog for its own locale, and one for each that it borrows from. */
export type MessageFile = Record<string, unknown>;

/** An app's messages, in files that are numbered alike in every locale. */
export interface MessageSplit {
  /** The files that each point needs, beyond those of the points before it. */
  filesOf: Map<string, number[]>;
  byLocale: Map<string, MessageFile[]>;
}

/**
 * Fewer messages than this are not worth a request, so each point that shares them gets a copy.
 * It is a count, since a size would let an edited text renumber the files.
 */
const SMALLEST_SHARED_FILE = 20;

/** The keys of one file, in a locale whose points need `needs`. */
type FilePlan = (needs: Map<string, Set<string>>) => Iterable<string>;

/** The keys that each point needs in a locale, and that no point before it has brought. */
function findNeeds(
  project: Project,
  locale: string,
  points: LoadPoint[],
): Map<string, Set<string>> {
  const used = new Map(
    points.map(({ id, usage }) => [
      id,
      new Set(sliceEntries(project, locale, usage).map(({ key }) => key)),
    ]),
  );
  return new Map(
    points.map((point) => {
      const keys = [...(used.get(point.id) ?? [])];
      const isNew = (key: string): boolean => !point.after.some((id) => used.get(id)?.has(key));
      // `t.raw` gives a group in the order of one file, so that file has all of it.
      const isRaw = rawMatcher(point.usage);
      const lacksGroup = keys.some((key) => isRaw(key) && isNew(key));
      return [point.id, new Set(keys.filter((key) => isNew(key) || (lacksGroup && isRaw(key))))];
    }),
  );
}

function rawMatcher({ references }: Usage): (key: string) => boolean {
  return createKeyMatcher(references.filter(({ kind }) => kind === 'raw').flatMap(reachOf));
}

/** The keys that the very same points share, where they are many. */
function findSharedGroups(
  needs: Map<string, Set<string>>,
  isRaw: (key: string) => boolean,
): { ids: string[]; keys: string[] }[] {
  const users = new Map<string, string[]>();
  for (const [id, keys] of needs) {
    for (const key of keys) if (!isRaw(key)) users.set(key, [...(users.get(key) ?? []), id]);
  }
  const groups = new Map<string, { ids: string[]; keys: string[] }>();
  for (const [key, ids] of users) {
    const group = groups.get(ids.join('\0')) ?? { ids, keys: [] };
    group.keys.push(key);
    groups.set(ids.join('\0'), group);
  }
  return [...groups.values()].filter(
    ({ ids, keys }) => ids.length > 1 && keys.length >= SMALLEST_SHARED_FILE,
  );
}

function toFile(
  project: Project,
  locale: string,
  keys: Iterable<string>,
  all: Map<string, SliceEntry>,
): MessageFile {
  const entries = new Map<string, Omit<SliceEntry, 'message'> & { message: unknown }>();
  for (const key of keys) {
    const entry = all.get(key);
    if (!entry) continue;
    // Beside the message `a`, `a.b` stays a flat key. That must hold in a file without `a` too.
    for (const { index } of key.matchAll(/\./g)) {
      const above = key.slice(0, index);
      if (all.get(above)?.locale !== entry.locale || entries.has(above)) continue;
      entries.set(above, { ...entry, key: above, message: undefined });
    }
    entries.set(key, entry);
  }
  const { messages, fallbacks } = toSlice(project, locale, [...entries.values()]);
  const catalogs = [{ locale, messages }, ...fallbacks];
  return Object.fromEntries(catalogs.map((catalog) => [catalog.locale, catalog.messages]));
}

/**
 * Deals out messages into files, so that a point gets no message that it cannot show. With
 * `isStable`, a point's file has the point's own position as its number, whatever the code uses.
 */
export function splitMessages(
  project: Project,
  points: LoadPoint[],
  { isStable = false }: { isStable?: boolean } = {},
): MessageSplit {
  const { locales, defaultLocale } = project.config;
  const whole = mergeUsage(...points.map(({ usage }) => usage));
  const needs = new Map(locales.map((locale) => [locale, findNeeds(project, locale, points)]));
  const groups = isStable
    ? []
    : findSharedGroups(needs.get(defaultLocale) ?? new Map(), rawMatcher(whole));

  const plans: FilePlan[] = groups.map((group) => () => group.keys);
  const filesOf = new Map<string, number[]>();
  for (const { id } of points) {
    const files = groups.flatMap(({ ids }, file) => (ids.includes(id) ? file : []));
    const shared = new Set(files.flatMap((file) => groups[file]?.keys ?? []));
    const own = (needed: Map<string, Set<string>>): string[] =>
      [...(needed.get(id) ?? [])].filter((key) => !shared.has(key));
    const isUsed = isStable || [...needs.values()].some((needed) => own(needed).length > 0);
    if (isUsed) files.push(plans.push(own) - 1);
    filesOf.set(id, files);
  }

  const byLocale = new Map<string, MessageFile[]>();
  for (const [locale, needed] of needs) {
    // One form of each message serves the whole app, with its source if any code reads that.
    const all = new Map(sliceEntries(project, locale, whole).map((entry) => [entry.key, entry]));
    byLocale.set(
      locale,
      plans.map((plan) => toFile(project, locale, plan(needed), all)),
    );
  }
  return { filesOf, byLocale };
}

/**
 * The hash of each locale's messages, and their modules, in a folder named after both.
 * They are scripts, since a page may load those wherever it may load its own lazy code.
 */
export function writeMessageFiles({ byLocale }: MessageSplit): {
  hashes: string[];
  modules: Map<string, string>;
} {
  const modules = new Map<string, string>();
  const hashes = [...byLocale].map(([locale, files]) => {
    const hash = createHash('sha256').update(JSON.stringify(files)).digest('hex').slice(0, 8);
    const folder = `${locale}-${hash}`;
    for (const [number, file] of files.entries()) {
      // In a literal, only a computed `__proto__` is a plain key.
      const literal = JSON.stringify(file).replace(/([{,])"__proto__":/g, '$1["__proto__"]:');
      modules.set(`${folder}/${number}.js`, `export default ${literal}`);
    }
    return hash;
  });
  return { hashes, modules };
}
