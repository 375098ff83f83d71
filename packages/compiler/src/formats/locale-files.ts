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

type Reference = NonNullable<Surroundings['references']>[number];

export interface OpenFile extends OpenCatalog, CatalogLocation {
  /** Kept for a source file, which many others are compared with. */
  converted?: ConvertedFile;
  /** Kept so that the converter, which goes by its identity, indexes the file once. */
  reference?: Reference;
}

/** Opens the files of one locale. Those that cannot be opened give problems. */
export async function openAll(
  files: readonly CatalogLocation[],
  options: ReadOptions,
): Promise<{ opened: OpenFile[]; problems: Problem[] }> {
  const opened: OpenFile[] = [];
  const problems: Problem[] = [];
  const paths = files.map((file) => file.path);
  const texts = new Map<string, string>();
  for (const file of files) {
    try {
      const context = contextFor(
        file.path,
        { ...options, side: file.side ?? options.side },
        () => paths,
        texts,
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
  const references = [...others, ...new Set([...counterparts, ...sources])].map(referenceTo);
  const converted = counterparts.map((source) => {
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
  return {
    namespace: file.namespace,
    references,
    sourceKeys: converted.length > 0 ? { has: hasKey } : undefined,
    syntax,
  };
}

function referenceTo(file: OpenFile): Reference {
  file.reference ??= {
    namespace: file.namespace,
    get entries() {
      return plainEntries(file.parsed);
    },
  };
  return file.reference;
}
