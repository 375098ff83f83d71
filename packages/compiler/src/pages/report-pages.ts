import { gzipSync } from 'node:zlib';
import type { Problem } from '../problem.ts';
import { placeOf } from '../project/place-of.ts';
import type { Project } from '../project/project.ts';
import { type KeyReference, mergeUsage, type Usage } from '../scan/usage.ts';
import { remedyFor } from '../slice/find-wide-calls.ts';
import { createKeyMatcher, reachOf } from '../slice/key-matcher.ts';
import { sliceEntries, toSlice } from '../slice/slice-messages.ts';
import { findPages } from './find-pages.ts';

const LINES_PER_PAGE = 5;

/** A line of code that brings messages which no other line of the page names outright. */
export interface WideLine {
  file: string;
  line: number;
  messages: number;
  cause: string;
  remedy: string;
}

/** What a page takes to the browser. */
export interface PageCost {
  name: string;
  file: string;
  messages: number;
  /** Of the catalog, from 0 to 1. */
  share: number;
  /** The slice as gzipped JSON. */
  bytes: number;
  widest: WideLine[];
}

export interface PagesReport {
  locale: string;
  /** The messages of the catalog, those written in the code included. */
  total: number;
  medianShare: number;
  pages: PageCost[];
  /** By what each adds to all pages together. `messages` is the most that it adds to one. */
  widest: (WideLine & { pages: number })[];
  problems: Problem[];
}

function findWideLines({ root }: Project, { references }: Usage, keys: string[]): WideLine[] {
  const isWide = ({ cause, rest, kind }: KeyReference): boolean =>
    Boolean(cause || rest) || kind === 'raw';
  const named = new Set(references.filter((each) => !isWide(each)).map(({ key }) => key));
  const others = keys.filter((key) => !named.has(key));
  const lines = new Map<string, KeyReference[]>();
  for (const reference of references.filter(isWide)) {
    const place = placeOf(reference, root);
    if (!lines.get(place)?.push(reference)) lines.set(place, [reference]);
  }
  return Array.from(lines.values(), (found) => {
    const widest = found.find(({ rest }) => rest) ?? (found[0] as KeyReference);
    return {
      file: placeOf({ file: widest.file }, root),
      line: widest.line,
      messages: others.filter(createKeyMatcher(found.flatMap(reachOf))).length,
      cause: widest.cause ?? 'raw',
      remedy: remedyFor(widest, root),
    };
  })
    .filter(({ messages }) => messages > 1)
    .sort((a, b) => b.messages - a.messages);
}

function sumUp(lines: WideLine[]): PagesReport['widest'] {
  const sums = new Map<string, { widest: WideLine; pages: number; added: number }>();
  for (const line of lines) {
    const place = `${line.file}:${line.line}`;
    const { widest = line, pages = 0, added = 0 } = sums.get(place) ?? {};
    sums.set(place, {
      widest: line.messages > widest.messages ? line : widest,
      pages: pages + 1,
      added: added + line.messages,
    });
  }
  return [...sums.values()]
    .sort((a, b) => b.added - a.added)
    .map(({ widest, pages }) => ({ ...widest, pages }));
}

function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? 0) + (sorted[Math.ceil(middle)] ?? 0)) / 2;
}

/** Measures the slice of each page in one locale, and finds the lines that make it large. */
export async function reportPages(project: Project, locale: string): Promise<PagesReport> {
  const found = await findPages(project.root);
  const all = mergeUsage(...found.map(({ usage }) => usage));
  const source = project.catalogs.get(project.config.defaultLocale);
  const total = new Set([...(source?.keys() ?? []), ...all.messages.map(({ key }) => key)]).size;
  const isCode = (key: string): boolean =>
    [source, project.catalogs.get(locale)].some(
      (one) => typeof one?.get(key)?.message === 'function',
    );

  const pages = found.map(({ name, file, usage }): PageCost => {
    const references = usage.references.filter(({ key, rest }) => rest || !isCode(key));
    const entries = sliceEntries(project, locale, { ...usage, references });
    const keys = entries.map(({ key }) => key);
    return {
      name,
      file: placeOf({ file }, project.root),
      messages: keys.length,
      // A translation may have keys that the source lacks.
      share: Math.min(1, keys.length / (total || 1)),
      bytes: keys.length && gzipSync(JSON.stringify(toSlice(project, locale, entries))).length,
      widest: findWideLines(project, usage, keys),
    };
  });
  return {
    locale,
    total,
    medianShare: median(pages.map(({ share }) => share)),
    pages: pages.map((page) => ({ ...page, widest: page.widest.slice(0, LINES_PER_PAGE) })),
    widest: sumUp(pages.flatMap(({ widest }) => widest)),
    problems: all.problems,
  };
}
