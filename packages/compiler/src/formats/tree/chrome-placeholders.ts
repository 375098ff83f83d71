import { printMessage, revertMessage } from '@glossa/core/convert';
import type { TreeEntry } from './find-messages.ts';
import { isGroup } from './tree.ts';

/** Whether a browser extension's entry declares `$NAME$` placeholders. */
export function hasChromePlaceholders(entry: TreeEntry): boolean {
  return entry.field === 'message' && declaredNames(entry).length > 0;
}

export function readChromePlaceholders(entry: TreeEntry): string {
  const names = declaredNames(entry);
  const parts = entry.text.split(/(\$\w*\$)/).map((part, index) => {
    if (index % 2 === 0) return part;
    const name = names.find((known) => `$${known}$`.toLowerCase() === part.toLowerCase());
    return name ? { name } : part.replace(/^\$\$$/, '$$');
  });
  return printMessage(parts);
}

export function writeChromePlaceholders(message: string): string {
  return revertMessage(message, { syntax: 'ruby' }).replace(/%%|\$|%\{(\w+)\}/g, (match, name) => {
    if (name) return `$${name.toUpperCase()}$`;
    return match === '$' ? '$$' : '%';
  });
}

function declaredNames({ parent }: TreeEntry): string[] {
  const declared = parent.members.find((member) => member.name === 'placeholders')?.value;
  if (!isGroup(declared)) return [];
  return declared.members.flatMap(({ name, value }) => (isGroup(value) ? name : []));
}
