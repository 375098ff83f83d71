import { readFileSync } from 'node:fs';
import type { Project } from '../project/project.ts';
import { listSourceFiles } from '../project/source-files.ts';
import { type Scanner, TEST_FILE } from '../scan/create-scanner.ts';
import { mergeUsage, type Usage } from '../scan/usage.ts';

/** The files whose text moves out of the code, and the usage that puts it into the locale chunks. */
export interface TextPlan {
  files: Set<string>;
  usage?: Usage;
}

export const SOURCE_TEXT: RegExp = /\bsourceText\b/;
const USES_CHUNKS =
  /\b(?:i18n|loadMessages)\b[^;'"]*['"]virtual:glossa['"]|['"](?:virtual:glossa\/store|@glossa\/svelte\/kit)['"]/;
const HAS_OWN_CATALOGS =
  /\bcreate(?:I18n|(?:React)?Translator|GetTranslations)\b|<TranslationProvider\b[^>]*\bmessages\b/;

/**
 * Text can leave the code only if every translator gets its messages from `virtual:glossa`, since
 * that is where it goes. `keepText` is the user's own answer to that.
 */
export async function planText(
  project: Project,
  scanner: Scanner,
  keepText: boolean | undefined,
): Promise<TextPlan> {
  const { config } = project;
  const inPlace = { files: new Set<string>() };
  if (!config.precompile || config.fallbacks === false) return inPlace;
  const sources = (await listSourceFiles(project)).filter((file) => !TEST_FILE.test(file));
  const texts = new Map(sources.map((file) => [file, readFileSync(file, 'utf8')]));
  const has = (pattern: RegExp): boolean => [...texts.values()].some((text) => pattern.test(text));
  const keeps = keepText ?? (!has(USES_CHUNKS) || has(HAS_OWN_CATALOGS));
  if (keeps && !has(SOURCE_TEXT)) return inPlace;

  scanner.invalidate();
  const usage = await scanner.scan(sources, { wholeProject: true });
  if (keeps) {
    // Text for a `sourceText` that another module made cannot be precompiled where it stands.
    const messages = usage.messages
      .filter(({ form, file }) => form === 'text' && !SOURCE_TEXT.test(texts.get(file) ?? ''))
      .map((message) => ({ ...message, form: 'default' as const }));
    return { ...inPlace, usage: { ...mergeUsage(), messages } };
  }
  // No locale falls back to the language that a definition names for itself.
  const isForeign = ({ locale = config.defaultLocale }): boolean => locale !== config.defaultLocale;
  const files = new Set(usage.files);
  for (const { file } of usage.messages.filter(isForeign)) files.delete(file);
  return {
    files,
    usage: { ...usage, messages: usage.messages.filter(({ file }) => files.has(file)) },
  };
}

/** A usage as the plan leaves it: text that stays in its file is looked up by itself, not by an id. */
export function applyTextPlan(usage: Usage, { files }: TextPlan): Usage {
  const references = usage.references.map(({ alias, ...reference }) =>
    alias && files.has(reference.file) ? { ...reference, alias } : reference,
  );
  return { ...usage, references };
}
