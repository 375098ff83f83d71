import { resolveSyntax } from '@glossa/core/internal';
import type { Problem } from '../problem.ts';
import type { ReadOptions } from './catalog-file.ts';
import { type DecodedText, decodeText, PLAIN_UTF8 } from './encoding/decode-text.ts';
import { FileError } from './file-error.ts';
import type { CatalogFormat, FormatContext, ParsedFile } from './format.ts';
import { formatOf, isColocatedFile } from './format-of.ts';
import { assertCount } from './limits.ts';
import { isSameLanguage, knownLocale, normalizeLocale } from './normalize-locale.ts';
import { readBytes } from './read-bytes.ts';

export interface OpenCatalog {
  context: FormatContext;
  decoded: DecodedText;
  parsed: ParsedFile;
}

/**
 * What a format needs to know of a file. `siblings` lists the locale's other files when asked, and
 * files that share `known` read each of them once.
 */
export function contextFor(
  path: string,
  options: ReadOptions,
  siblings: () => string[] | Promise<string[]>,
  known: Map<string, string> = new Map(),
): FormatContext {
  const { encoding, sourceLocale, side } = options;
  const locale = normalizeLocale(options.locale);
  if (!locale) throw new FileError(`"${options.locale}" is no locale; use a tag such as pt-BR`);

  async function readSiblings(): Promise<string[]> {
    const texts: string[] = [];
    for (const other of await siblings()) {
      try {
        if (other === path || formatOf(other) !== formatOf(path)) continue;
        const text =
          known.get(other) ?? decodeCatalog(await readBytes(other), formatOf(other), options).text;
        known.set(other, text);
        texts.push(text);
      } catch (error) {
        // A broken sibling is reported when it is read itself.
        if (!(error instanceof FileError)) throw error;
      }
    }
    return texts;
  }

  // A co-located file is also imported by code, which knows nothing of the project's syntax.
  const syntax =
    options.syntax && !isColocatedFile(path) ? resolveSyntax(options.syntax) : undefined;
  return { path, locale, sourceLocale, syntax, encoding, side, readSiblings };
}

/** Reads, decodes and parses a file, or `content` in its place. Throws a `FileError`. */
export async function openCatalog(context: FormatContext, content?: Buffer): Promise<OpenCatalog> {
  const bytes = content ?? (await readBytes(context.path));
  const format = formatOf(context.path);
  const decoded = format.binary
    ? { ...PLAIN_UTF8, text: '' }
    : decodeCatalog(bytes, format, context);
  const parsed = await format.parse({ text: decoded.text, bytes }, context);
  assertCount(parsed.entries.length);
  const problems = [...encodingProblems(decoded), ...parsed.problems];
  if (bytes.length === 0) {
    const message = 'the file is empty; if it should have messages, save or download it again';
    problems.push({ code: 'empty-file', severity: 'warning', message });
  }
  const language = context.side ? undefined : knownLocale(parsed.language ?? '');
  if (language && !isSameLanguage(language, context.locale)) {
    const message = `the file says it is in ${language}, but is read as ${context.locale}; mend the one that is wrong`;
    problems.push({ code: 'wrong-locale', severity: 'warning', message });
  }
  return { context, decoded, parsed: { ...parsed, problems } };
}

export function decodeCatalog(
  bytes: Buffer,
  format: CatalogFormat,
  { encoding, locale, path }: Partial<ReadOptions & { path: string }>,
): DecodedText {
  return decodeText(bytes, {
    encoding,
    declared: format.declaredEncoding,
    locales: (text) => [...(format.locales?.(text, path) ?? []), ...(locale ? [locale] : [])],
  });
}

export function encodingProblems({ guessed, encoding }: DecodedText): Problem[] {
  const message = `the file is not UTF-8 and was read as ${encoding}; save it as UTF-8, or confirm with the "encoding" setting`;
  return guessed ? [{ code: 'guessed-encoding', severity: 'warning', message }] : [];
}
