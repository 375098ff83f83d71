import { type MessagePart, printMessage, revertMessage } from '@glossa/core/internal';
import { leafOf, type TreeEntry } from './find-messages.ts';
import { isGroup } from './tree.ts';

const EXTENSION_PATH = /(?:^|[\\/])_locales[\\/][^\\/]+[\\/]messages\.json$/;

/** The entries with a browser extension's placeholders. Elsewhere, `$1` is a price. */
export function chromeEntries(entries: TreeEntry[], path: string): TreeEntry[] {
  const candidates = entries.filter(({ field }) => field === 'message');
  const isExtension =
    EXTENSION_PATH.test(path) || candidates.some((entry) => declared(entry).length > 0);
  const hasPlaceholders = (entry: TreeEntry): boolean =>
    declared(entry).length > 0 || /\$[1-9$]/.test(entry.text);
  return isExtension ? candidates.filter(hasPlaceholders) : [];
}

/** Reads `$NAME$`, `$1` and `$$`. A placeholder whose content takes no argument is fixed text. */
export function readChromePlaceholders(entry: TreeEntry): string {
  const placeholders = declared(entry);
  const named = placeholders.map(({ name }) => `\\$${name.replace(/[^\w@]/g, '\\$&')}\\$|`);
  const token = new RegExp(`(${named.join('')}\\$\\$|\\$[1-9])`, 'i');
  const parts = entry.text.split(token).map((part, index): MessagePart => {
    if (index % 2 === 0) return part;
    if (part === '$$') return '$';
    const found = placeholders.find(({ name }) => `$${name}$`.toLowerCase() === part.toLowerCase());
    if (!found) return { name: String(Number(part.slice(1)) - 1) };
    const { name, content } = found;
    return content === undefined || /\$[1-9]/.test(content) ? { name } : content;
  });
  return printMessage(parts);
}

export function writeChromePlaceholders(message: string): string {
  return revertMessage(message, { syntax: 'ruby' }).replace(/%%|\$|%\{(\w+)\}/g, (match, name) => {
    if (name) return /^\d$/.test(name) ? `$${Number(name) + 1}` : `$${name.toUpperCase()}$`;
    return match === '$' ? '$$' : '%';
  });
}

function declared({ parent }: TreeEntry): { name: string; content?: string }[] {
  const group = parent.members.find((member) => member.name === 'placeholders')?.value;
  if (!isGroup(group)) return [];
  return group.members.flatMap(({ name, value }) =>
    value.kind === 'map' ? { name, content: leafOf(value, 'content')?.text } : [],
  );
}
