import { type MessagePart, parseParts, printMessage } from '@glossa/core/internal';
import type { Problem } from '../../problem.ts';
import type { FormatContext, RawEntry } from '../format.ts';
import type { TreeDialect } from '../tree/dialect.ts';
import { type Group, memberOf, toData } from '../tree/tree.ts';
import { type Placeholder, placeholderFormat } from './arb-formats.ts';

interface ArbEntry extends RawEntry {
  placeholders?: Record<string, Placeholder | undefined>;
}

/** Flutter tries these for exactly 0, 1 and 2 before it asks the language's rules. */
const EXACT_FIRST = ['zero', 'one', 'two'];
const NAMED_FORM = /\b(?:zero|one|two)\s*\{/;

/** Flutter's placeholder formats, which the source locale's file declares for all, and its `zero`. */
export function arbDialect(root: Group, { locale, model }: FormatContext): TreeDialect {
  const models = new Map<string, ArbEntry>(
    model?.parsed.entries.map((entry) => [entry.key, entry]),
  );
  const metadata = new Map(root.members.map(({ name, value }) => [name, value]));
  const rules = new Intl.PluralRules(locale);

  function read(entry: ArbEntry): Problem[] {
    const { key, line, text } = entry;
    const declared = memberOf(metadata.get(`@${key}`), 'placeholders');
    const own = (declared ? toData(declared) : {}) as ArbEntry['placeholders'];
    const inherited = models.get(key)?.placeholders ?? {};
    const names = Object.keys({ ...inherited, ...own });
    entry.placeholders = Object.fromEntries(
      names.map((name) => [name, { ...inherited[name], ...own?.[name] }]),
    );
    const problems: Problem[] = [];
    const formats = new Map<string, MessagePart>();
    for (const [name, placeholder] of Object.entries(entry.placeholders)) {
      const { part, loss } = placeholderFormat(name, placeholder ?? {}, locale);
      if (part) formats.set(name, part);
      // The translations would only repeat it.
      if (loss && own?.[name]?.format)
        problems.push({ code: 'ignored-value', severity: 'warning', message: loss, key, line });
    }
    // Unless it is told to, Flutter takes no apostrophe for a quote.
    const quoted = (token: string, name: string): string =>
      names.includes(name) ? `'${token}'` : token;
    const unquote = (message: string): string => message.replace(/(?<!')'\{(\w+)\}'(?!')/g, quoted);
    if (formats.size > 0 || NAMED_FORM.test(text) || unquote(text) !== text) {
      entry.refine = (message) => refine(unquote(message), formats);
    }
    return problems;
  }

  function refine(message: string, formats: Map<string, MessagePart>): string {
    let isChanged = false;
    const visit = (part: MessagePart): MessagePart => {
      if (typeof part !== 'object' || !('name' in part)) return part;
      if (!('branches' in part)) {
        isChanged ||= !part.type && formats.has(part.name);
        return (!part.type && formats.get(part.name)) || part;
      }
      const keys = part.branches.map(([key]) => key);
      const branches = part.branches.flatMap(([key, parts]): [string, MessagePart[]][] => {
        const body = parts.map(visit);
        const count = part.type === 'plural' && !part.offset ? EXACT_FIRST.indexOf(key) : -1;
        if (count < 0 || keys.includes(`=${count}`) || rules.select(count) === key)
          return [[key, body]];
        isChanged = true;
        const isReached = (rules.resolvedOptions().pluralCategories as string[]).includes(key);
        return [`=${count}`, ...(isReached ? [key] : [])].map((selector) => [selector, body]);
      });
      return { ...part, branches };
    };
    try {
      const parts = parseParts(message).map(visit);
      return isChanged ? printMessage(parts, { tags: true }) : message;
    } catch {
      // A message that does not parse is reported as it was written.
      return message;
    }
  }

  return { name: 'arb', read: (entries) => entries.flatMap(read) };
}
