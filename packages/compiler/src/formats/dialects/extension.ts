import {
  describeMessage,
  detectSyntax,
  type MessagePart,
  parseParts,
  printMessage,
} from '@glossa/core/internal';
import type { FormatContext } from '../format.ts';
import type { Spelling, TreeDialect } from '../tree/dialect.ts';
import { leafOf, type TreeEntry } from '../tree/find-messages.ts';
import { type Group, isGroup, type Member, memberOf, toData, toNewValue } from '../tree/tree.ts';

const NAME = 'extension';
const EXTENSION_PATH = /(?:^|[\\/])_locales[\\/][^\\/]+[\\/]messages\.json$/;
const DOLLAR = /\$[1-9$]/;

/** A browser extension's `$NAME$`, `$1` and `$$`, if the file is one's. Elsewhere, `$1` is a price. */
export function extensionDialect(
  root: Group,
  { path, model }: FormatContext,
): TreeDialect | undefined {
  const declares = (group: Group): boolean =>
    (leafOf(group, 'message') !== undefined && declaredIn(group).length > 0) ||
    group.members.some(({ value, aliased }) => isGroup(value) && !aliased && declares(value));
  if (!EXTENSION_PATH.test(path) && model?.parsed.dialect !== NAME && !declares(root))
    return undefined;
  const modelEntries = model?.parsed.dialect === NAME ? (model.parsed.entries as TreeEntry[]) : [];
  const models = new Map(modelEntries.map((entry) => [entry.key, entry]));
  const own = new Map<string, TreeEntry>();

  /** A translation that has lost its declarations is read with the source's. */
  function placeholdersOf(key: string): Member[] {
    const [ours, theirs] = [own, models].map((entries) => declaredIn(entries.get(key)?.parent));
    const named = (ours ?? []).map((member) => ({
      ...member,
      name: find(theirs ?? [], member.name)?.name ?? member.name,
    }));
    return [...named, ...(theirs ?? [])];
  }

  function spell(key: string, message: string): Spelling | undefined {
    const like = models.get(key) ?? own.get(key);
    if (like && like.field !== 'message') return undefined;
    const placeholders = placeholdersOf(key);
    const names = [...describeMessage(message).values.keys()];
    // Some extensions format their texts themselves, with ICU.
    if (names.length > 0 && !like?.convert && !own.get(key)?.convert && !message.includes('$'))
      return undefined;
    const missing = new Map<string, Member>();
    const value = parseParts(message)
      .map((part) => {
        if (typeof part === 'string') return part.split('$').join('$$');
        if (!('name' in part) || part.type)
          throw new Error('an extension has no plurals, selects or formats; use plain values');
        const { name } = part;
        const declared = find(placeholders, name);
        if (!declared && /^[0-8]$/.test(name)) return `$${Number(name) + 1}`;
        if (!declared)
          throw new Error(
            `the entry's "placeholders" do not declare {${name}}; add it there first`,
          );
        if (!find(declaredIn(own.get(key)?.parent), name)) missing.set(declared.name, declared);
        return `$${name.toUpperCase()}$`;
      })
      .join('');
    return {
      value,
      placeholders: [...missing].map(([name, member]) => [name, toNewValue(toData(member.value))]),
    };
  }

  return {
    name: NAME,
    read(entries) {
      for (const entry of entries) {
        own.set(entry.key, entry);
        const { key, text, field } = entry;
        const isIcu = detectSyntax([text]) !== undefined;
        const isText = /[{}']/.test(text) && !isIcu;
        // Release 0.1 wrote `{user}` into entries that had no declarations yet.
        const declared =
          isIcu && !text.includes('$') ? declaredIn(entry.parent) : placeholdersOf(key);
        if (field === 'message' && (declared.length > 0 || DOLLAR.test(text) || isText))
          entry.convert = () => readPlaceholders(text, placeholdersOf(key));
      }
      return [];
    },
    spell,
  };
}

/** A placeholder whose content takes no argument is fixed text. */
function readPlaceholders(text: string, placeholders: Member[]): string {
  const named = placeholders.map(({ name }) => `\\$${name.replace(/[^\w@]/g, '\\$&')}\\$|`);
  const token = new RegExp(`(${named.join('')}\\$\\$|\\$[1-9])`, 'i');
  const parts = text.split(token).map((part, index): MessagePart => {
    if (index % 2 === 0) return part;
    if (part === '$$') return '$';
    const found = part.endsWith('$') && find(placeholders, part.slice(1, -1));
    if (!found) return { name: String(Number(part.slice(1)) - 1) };
    const content = isGroup(found.value) ? leafOf(found.value, 'content')?.text : undefined;
    return content === undefined || /\$[1-9]/.test(content) ? { name: found.name } : content;
  });
  return printMessage(parts, { tags: true });
}

function find(placeholders: Member[], name: string): Member | undefined {
  return placeholders.find((member) => member.name.toLowerCase() === name.toLowerCase());
}

function declaredIn(entry: Group | undefined): Member[] {
  const group = memberOf(entry, 'placeholders');
  return isGroup(group) ? group.members.filter(({ value }) => value.kind === 'map') : [];
}
