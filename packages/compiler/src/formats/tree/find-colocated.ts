import type { Problem } from '../../problem.ts';
import { MAX_NESTING, nestingError } from '../limits.ts';
import { knownLocale, normalizeLocale } from '../normalize-locale.ts';
import { isMetadata, leafOf, type TreeEntry } from './find-messages.ts';
import { type Group, isGroup, type Member } from './tree.ts';

export const PLURAL_FORM: RegExp = /^(?:zero|one|two|few|many|other)$/;
const NOTE_FIELD = 'description';

export interface ColocatedMessages {
  locales: Map<string, TreeEntry[]>;
  problems: Problem[];
}

/** Lists the messages of a tree shaped key → locale → text, where keys may nest. */
export function findColocated(root: Group, lineAt: (offset: number) => number): ColocatedMessages {
  const locales = new Map<string, TreeEntry[]>();
  const problems: Problem[] = [];

  function add(locale: string, member: Member, parent: Group, path: string[], note?: string): void {
    const leaf = member.value;
    if (leaf.kind !== 'leaf') return;
    const entries = locales.get(locale) ?? [];
    locales.set(locale, entries);
    const line = lineAt(member.start);
    entries.push({ key: path.join('.'), text: leaf.text, line, note, path, leaf, parent, member });
  }

  function visit(group: Group, path: string[]): void {
    if (path.length >= MAX_NESTING) throw nestingError(lineAt(group.start));
    const note = leafOf(group, NOTE_FIELD)?.text;
    for (const member of group.members) {
      const { name, value } = member;
      if (isMetadata(member)) continue;
      if (isGroup(value)) {
        const locale = path.length > 0 && isPlural(value) ? knownLocale(name) : undefined;
        if (!locale) visit(value, [...path, name]);
        else for (const form of value.members) add(locale, form, value, [...path, form.name], note);
        continue;
      }
      const locale = path.length > 0 ? normalizeLocale(name) : undefined;
      if (locale) add(locale, member, group, path, note);
      else if (name !== NOTE_FIELD || path.length === 0) {
        problems.push({
          code: 'invalid-file',
          severity: 'error',
          message: `"${name}" is no locale; write key, locale, text, as in { "title": { "en": "Cart" } }`,
          key: path.join('.') || name,
          line: lineAt(member.start),
        });
      }
    }
  }

  visit(root, []);
  return { locales, problems };
}

function isPlural({ members }: Group): boolean {
  return members.length > 0 && members.every((m) => PLURAL_FORM.test(m.name) && !isGroup(m.value));
}
