import type { Problem } from '../problem.ts';
import type { CatalogLocation, ReadOptions } from './catalog-file.ts';
import {
  type ConvertedFile,
  convertParsed,
  plainEntries,
  type Surroundings,
} from './convert-parsed.ts';
import { toProblem } from './file-error.ts';
import type { FormatContext } from './format.ts';
import { formatOf } from './format-of.ts';
import { contextFor, type OpenCatalog, openCatalog } from './open-catalog.ts';

type Reference = NonNullable<Surroundings['references']>[number];

export interface OpenFile extends OpenCatalog, CatalogLocation {
  /** Kept for a source file, which many others are compared with. */
  converted?: ConvertedFile;
}

/** The open files of other locales, which a translation is read with. */
export interface OtherLocales {
  sources: OpenFile[];
  /** Those of the locales that answer for it, nearest first. */
  fallbacks: OpenFile[];
}

const ALONE: OtherLocales = { sources: [], fallbacks: [] };

/** The converter goes by a reference's identity, to index its file once. */
const references = {
  own: new WeakMap<OpenFile, Reference>(),
  fallback: new WeakMap<OpenFile, Reference>(),
};

/** Opens the files of one locale. Those that cannot be opened give problems. */
export async function openAll(
  files: readonly CatalogLocation[],
  options: ReadOptions,
  others: OtherLocales = ALONE,
): Promise<{ opened: OpenFile[]; problems: Problem[] }> {
  const opened: OpenFile[] = [];
  const problems: Problem[] = [];
  const paths = files.map((file) => file.path);
  const texts = new Map<string, string>();
  for (const file of files) {
    try {
      const side = file.side ?? options.side;
      const context = contextFor(file.path, { ...options, side }, () => paths, texts);
      opened.push({ ...file, ...(await openCatalog({ ...context, ...guidesFor(file, others) })) });
    } catch (error) {
      problems.push(toProblem(error, file.path, options.locale));
    }
  }
  return { opened, problems };
}

/** What a format learns from other locales: the source's counterpart of a file, and the fallbacks. */
export function guidesFor(
  { path, namespace }: CatalogLocation,
  { sources, fallbacks }: OtherLocales,
): Pick<FormatContext, 'model' | 'fallbackTexts'> {
  const isAlike = (other: OpenFile): boolean => formatOf(other.path) === formatOf(path);
  const [source] = sources
    .filter((other) => other.namespace === namespace && isAlike(other))
    .sort((first, second) => sharedEnds(second.path, path) - sharedEnds(first.path, path));
  return {
    model: source && { text: source.decoded.text, parsed: source.parsed },
    fallbackTexts: [...new Set([...fallbacks, ...sources])]
      .filter(isAlike)
      .map(({ decoded }) => decoded.text),
  };
}

/** Paths that differ only in their locale share the most at their two ends. */
function sharedEnds(first: string, second: string): number {
  const most = Math.min(first.length, second.length);
  let [head, tail] = [0, 0];
  while (head < most && first[head] === second[head]) head++;
  while (head + tail < most && first.at(-1 - tail) === second.at(-1 - tail)) tail++;
  return head + tail;
}

/** What the locale's other files and other locales' settle about a file. */
export function surroundingsOf(
  file: CatalogLocation,
  siblings: OpenFile[],
  { sources, fallbacks }: OtherLocales,
): Surroundings {
  const isCounterpart = (other: OpenFile): boolean => other.namespace === file.namespace;
  const converted = sources.filter(isCounterpart).map((source) => {
    source.converted ??= convertParsed(source.parsed, source.context);
    return source.converted;
  });
  const hasKey = (key: string): boolean =>
    converted.some(
      ({ sourceKeys, problems }) =>
        sourceKeys.has(key) || problems.some((problem) => problem.key === key),
    );
  const syntaxes = new Set(converted.map(({ syntax }) => syntax));
  const [syntax] = syntaxes.size === 1 && !syntaxes.has('icu') ? syntaxes : [];
  const foreign = [...fallbacks, ...sources];
  const answering = new Set(fallbacks);
  return {
    namespace: file.namespace,
    references: [
      ...siblings.filter((other) => other.path !== file.path),
      ...new Set([...foreign.filter(isCounterpart), ...foreign]),
    ].map((other) => referenceTo(other, answering.has(other))),
    sourceKeys: converted.length > 0 ? { has: hasKey } : undefined,
    syntax,
  };
}

function referenceTo(file: OpenFile, isFallback: boolean): Reference {
  const known = references[isFallback ? 'fallback' : 'own'];
  const reference = known.get(file) ?? {
    namespace: file.namespace,
    isFallback,
    get entries() {
      return plainEntries(file.parsed);
    },
  };
  known.set(file, reference);
  return reference;
}
