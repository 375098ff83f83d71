import { type MessagePart, parseParts, printMessage } from '@glossa/core/internal';
import type { FileEntry } from '../formats/catalog-file.ts';

const DEFAULT_BRANCHES = ['undefined', 'other'];

/**
 * A message as a translator sees it. The i18next variants that the source locale has are left out,
 * since each has a row of its own: `save` reads "Save", and not a select that holds `save_all`.
 */
export function rowText(entry: FileEntry, source: FileEntry): FileEntry['message'] {
  const message = entry.editable ?? entry.message;
  if (!entry.hasVariants || !source.hasVariants || typeof message !== 'string') return message;
  const hidden = new Set(contextsOf(parseParts(String(source.editable ?? source.message))));
  return printMessage(without(parseParts(message), hidden), { tags: true });
}

function contextsOf(part: MessagePart): string[] {
  if (Array.isArray(part)) return part.flatMap(contextsOf);
  if (typeof part !== 'object' || !('branches' in part)) return [];
  return part.branches.flatMap(([name, body]) => [
    ...(part.name === 'context' && !DEFAULT_BRANCHES.includes(name) ? [name] : []),
    ...contextsOf(body),
  ]);
}

function without(parts: MessagePart[], hidden: Set<string>): MessagePart[] {
  return parts.map((part) => {
    if (Array.isArray(part)) return without(part, hidden);
    if (typeof part !== 'object' || !('branches' in part)) return part;
    const isContext = part.name === 'context';
    const branches = part.branches
      .filter(([name]) => !(isContext && hidden.has(name)))
      .map(([name, body]): [string, MessagePart[]] => [name, without(body, hidden)]);
    const isSpent = isContext && branches.every(([name]) => DEFAULT_BRANCHES.includes(name));
    return isSpent ? (branches[0]?.[1] ?? []) : { ...part, branches };
  });
}
