import { type CatalogReader, createCatalogReader } from './catalog-reader.ts';
import { countSigns, detectSyntax } from './detect-syntax.ts';
import type { ConvertedEntry, ConvertOptions, ConvertProblem, SourceEntry } from './entries.ts';
import { hasBarPlurals, nameForeignSyntax } from './foreign-syntax.ts';
import { entriesOf, type Grouping } from './group-plurals.ts';
import type { Layout } from './layout.ts';
import { pluralCategories } from './plural-categories.ts';
import { printMessage } from './print-message.ts';
import { toProblem } from './refusal.ts';
import { resolveSyntax, type Syntax } from './syntax.ts';

const PLACEHOLDER_IN_ATTRIBUTE = /<[\w-]+\s[^<>]*=\s*["'][^<>"]*\{[\p{L}\p{N}_]/u;

/** Converts a file's flat entries to ICU. A message with an error is reported and left out. */
export function convertEntries(
  entries: readonly SourceEntry[],
  options: ConvertOptions = {},
): { entries: ConvertedEntry[]; problems: ConvertProblem[]; syntax: Syntax } {
  const grouping = groupingFor(entries, options);
  const { syntax } = grouping;
  const reader = createCatalogReader(entries, grouping, options, 'shown');
  const tags = options.tags ?? syntax !== 'plain';
  const converted: ConvertedEntry[] = [];
  const problems = options.syntax || syntax !== 'icu' ? [] : warnOfDoubt(entries);
  const barsAreForms = syntax === 'icu' && hasBarPlurals(entries.map(({ text }) => text));
  const nameForeign = (texts: { text: string }[]): string | undefined =>
    syntax === 'plain'
      ? undefined
      : texts.map(({ text }) => nameForeignSyntax(text, barsAreForms)).find(Boolean);
  let editor: CatalogReader | undefined;

  /** What translators need to know of a message that chooses. */
  function describeChoices(key: string, message: string): Partial<ConvertedEntry> {
    if (reader.isBorrowed(key)) return { editable: '', untranslated: true };
    editor ??= createCatalogReader(entries, grouping, options, 'editable');
    const editable = printMessage(editor.readMessage(key), { tags });
    const hasVariants = editor.layout.units.has(key) && editable.includes('{context, select');
    return { ...(hasVariants && { hasVariants }), ...(editable !== message && { editable }) };
  }

  for (const [key, sources] of listMessages(reader.layout)) {
    const line = sources[0]?.line;
    try {
      const isUntouched = syntax === 'icu' && sources.length === 1 && sources[0]?.key === key;
      const message = isUntouched
        ? (sources[0]?.text ?? '')
        : printMessage(reader.readMessage(key), { tags });
      const entry = { key, message, line, sourceKeys: sources.map((source) => source.key) };
      const chooses = syntax !== 'icu' && (message.includes(', select') || reader.isBorrowed(key));
      converted.push(chooses ? { ...entry, ...describeChoices(key, message) } : entry);
      if (tags && syntax !== 'icu' && PLACEHOLDER_IN_ATTRIBUTE.test(message)) {
        const cause = "a tag's attributes are never rendered; set them in the tag's renderer";
        problems.push({ code: 'ignored-value', severity: 'warning', key, line, message: cause });
      }
      // printf reads `%@`, and Symfony `one|many`.
      const foreign = nameForeign(/printf|symfony/.test(syntax) ? [{ text: message }] : sources);
      if (foreign)
        problems.push({ code: 'foreign-syntax', severity: 'warning', key, line, message: foreign });
    } catch (error) {
      const problem = toProblem(error, key, line);
      problems.push({
        ...problem,
        message: nameForeign(sources) ?? problem.message,
      });
    }
  }
  return { entries: converted, problems, syntax };
}

/** Settles the syntax and the plural categories of a catalog. */
export function groupingFor(entries: readonly SourceEntry[], options: ConvertOptions): Grouping {
  const { locale, sourceKeys } = options;
  const syntax = options.syntax ? resolveSyntax(options.syntax) : detect(entries, locale);
  return { syntax, locale, sourceKeys, categories: pluralCategories(locale) };
}

function detect(entries: readonly SourceEntry[], locale?: string): Syntax {
  const texts = entries.map(({ text }) => text);
  const detected = detectSyntax(texts, locale);
  if (detected || texts.some((text) => text.includes('{'))) return detected ?? 'icu';
  const keys = new Set(entries.map(({ key }) => key).filter((key) => key.includes('_o')));
  const isPair = (key: string): boolean =>
    /^[^#]+_one$/.test(key) && keys.has(key.replace(/one$/, 'other'));
  return [...keys].some(isPair) ? 'i18next' : 'icu';
}

function listMessages({ units, contexts }: Layout): Map<string, SourceEntry[]> {
  const messages = new Map<string, SourceEntry[]>();
  for (const unit of units.values()) messages.set(unit.key, entriesOf(unit));
  for (const [key, variants] of contexts) {
    if (!messages.has(key)) messages.set(key, [...variants.values()].flatMap(entriesOf));
  }
  return messages;
}

/** A catalog with fewer ICU placeholders than ones that could be another syntax's. */
function warnOfDoubt(entries: readonly SourceEntry[]): ConvertProblem[] {
  const all = countSigns(entries.map(({ text }) => text));
  const others = ['dollar', 'ruby', 'printf', 'symfony'] as const;
  const suspect = others.find((name) => all[name] > all.icu + all.choice);
  if (!suspect) return [];
  const { key, line } = entries.find(({ text }) => countSigns([text])[suspect]) ?? {};
  const message = `this may be the "${suspect}" syntax, but was read as ICU; set syntax to "${suspect}" or "icu"`;
  return [{ code: 'ambiguous-syntax', severity: 'warning', key, line, message }];
}
