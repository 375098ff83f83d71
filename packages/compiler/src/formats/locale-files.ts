import type { Problem } from '../problem.ts';
import type { CatalogLocation, ReadOptions } from './catalog-file.ts';
import {
  type ConvertedFile,
  convertParsed,
  plainEntries,
  type Surroundings,
} from './convert-parsed.ts';
import { toProblem } from './file-error.ts';
import { contextFor, type OpenCatalog, openCatalog } from './open-catalog.ts';

export interface OpenFile extends OpenCatalog, CatalogLocation {
  /** Kept for a source file, which many others are compared with. */
  converted?: ConvertedFile;
}

/** Opens the files of one locale. Those that cannot be opened give problems. */
export async function openAll(
  files: readonly CatalogLocation[],
  options: ReadOptions,
): Promise<{ opened: OpenFile[]; problems: Problem[] }> {
  const opened: OpenFile[] = [];
  const problems: Problem[] = [];
  const paths = files.map((file) => file.path);
  for (const file of files) {
    try {
      const context = contextFor(
        file.path,
        { ...options, side: file.side ?? options.side },
        () => paths,
      );
      opened.push({ ...file, ...(await openCatalog(context)) });
    } catch (error) {
      problems.push(toProblem(error, file.path, options.locale));
    }
  }
  return { opened, problems };
}

/** What the locale's other files and the source locale's settle about a file. */
export function surroundingsOf(
  file: CatalogLocation,
  siblings: OpenFile[],
  sources: OpenFile[],
): Surroundings {
  const counterparts = sources.filter((source) => source.namespace === file.namespace);
  const others = siblings.filter((other) => other.path !== file.path);
  const references = [...others, ...new Set([...counterparts, ...sources])].map(
    ({ parsed, namespace }) => ({
      namespace,
      get entries() {
        return plainEntries(parsed);
      },
    }),
  );
  const converted = counterparts.map((source) => {
    source.converted ??= convertParsed(source.parsed, source.context);
    return source.converted;
  });
  const keys = new Set<string | undefined>();
  for (const { entries, problems } of converted) {
    for (const { key } of [...entries, ...problems]) keys.add(key);
  }
  const syntaxes = new Set(converted.map(({ syntax }) => syntax));
  const [syntax] = syntaxes.size === 1 && !syntaxes.has('icu') ? syntaxes : [];
  return {
    namespace: file.namespace,
    references,
    sourceKeys: converted.length > 0 ? keys : undefined,
    syntax,
  };
}
