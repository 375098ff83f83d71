import type { Problem } from '../../problem.ts';
import type { FormatContext, RawEntry } from '../format.ts';
import { assertCount, assertSize, MAX_NESTING, nestingError } from '../limits.ts';
import { isSameLanguage, isSameLocale, knownLocale } from '../normalize-locale.ts';
import { type Group, isGroup, type Leaf, type Member } from './tree.ts';

/** An entry with its place in the tree. */
export interface TreeEntry extends RawEntry {
  path: (string | number)[];
  leaf: Leaf;
  /** The group that holds the leaf. */
  parent: Group;
  /** The member that goes when the message is removed. */
  member: Member;
  /** Written elsewhere: `merged` can be overridden in `parent`, `aliased` cannot. */
  borrowed?: 'merged' | 'aliased';
}

export interface TreeMessages {
  /** The group under which keys begin. */
  base: Group;
  entries: TreeEntry[];
  problems: Problem[];
}

/** Where an entry object keeps its text, in order of preference. */
const TEXT_FIELDS = ['translation', 'defaultMessage', 'message', 'string'];
const NOTE_FIELDS = ['description', 'comment', 'developer_comment', 'context', 'notes'];
const ENTRY_FIELDS = new Set([
  ...TEXT_FIELDS,
  ...NOTE_FIELDS,
  ...'id meaning placeholders comments extractedComments origin obsolete flags extra'.split(' '),
  ...'file start end line col character_limit maxLength max_length'.split(' '),
]);

const FEW_ENTRIES = 5;

const METADATA_FIELD =
  /^(?:description|placeholders\w*|type|context|meaning|source_text|screen|video|x-.*)$/;

/** Lists a tree's messages, without a locale root, metadata or the wrapping of entry objects. */
export function findMessages(
  root: Group,
  { locale, model, path: file }: Pick<FormatContext, 'locale' | 'model' | 'path'>,
  lineAt: (offset: number) => number,
): TreeMessages {
  const base = findLocaleRoot(root, locale) ?? root;
  // `{ error: { message } }` is a plain group unless the whole file is written in entry objects.
  const hasEntryObjects = holdsOnlyEntryObjects(base, 0);
  // A partly translated file may look like that by chance, which the source locale's keys reveal.
  const modelKeys = new Set(hasEntryObjects ? model?.parsed.entries.map(({ key }) => key) : []);
  const entries: TreeEntry[] = [];
  const problems: Problem[] = [];
  let keyBytes = 0;

  function visit(group: Group, prefix: string, above: TreeEntry['path'], aliased: boolean): void {
    if (above.length >= MAX_NESTING) throw nestingError(lineAt(group.start));
    const metadata = metadataOf(group);
    const groups = new Set<string>();
    for (const member of group.members) {
      const { name, value } = member;
      if (value.kind === 'opaque' || isMetadata(member)) continue;
      const key = prefix + name;
      const path = [...above, group.kind === 'list' ? Number(name) : name];
      const line = lineAt(member.start);
      keyBytes += key.length;
      assertCount(entries.length, line);
      assertSize(keyBytes, 'the keys expand past', line);
      const isElsewhere = aliased || Boolean(member.merged || member.aliased);
      const add = (
        leaf: Leaf,
        parent: Group,
        { borrowed, field, note }: Partial<TreeEntry>,
      ): void => {
        const { text, function: compute } = leaf;
        const convert = compute && (() => compute);
        entries.push({
          key,
          text,
          line,
          path,
          leaf,
          parent,
          member,
          convert,
          borrowed,
          field,
          note,
        });
      };
      if (value.kind === 'leaf') {
        const borrowed = aliased ? 'aliased' : member.merged ? 'merged' : undefined;
        add(value, group, {
          borrowed,
          note: metadata.size > 0 ? noteOf(metadata.get(`@${name}`)) : undefined,
        });
        continue;
      }
      const field = textField(value);
      const isEntry = hasEntryObjects ? !modelKeys.has(`${key}.${field?.name}`) : isCertain(value);
      if (field?.value.kind === 'leaf' && isEntry) {
        if (leafOf(value, 'obsolete')?.text === 'true') continue;
        const borrowed = isElsewhere ? 'aliased' : undefined;
        add(field.value, value, { borrowed, field: field.name, note: noteOf(value) });
        continue;
      }
      if (groups.has(name)) {
        const message = 'the group is written twice, and other tools drop the first; merge them';
        problems.push({ code: 'duplicate-key', severity: 'error', message, key, line });
      }
      groups.add(name);
      visit(value, `${key}.`, path, isElsewhere);
    }
  }

  visit(base, '', [], false);
  // Many keys that all have this shape are no chance, and neither is a file that is named for it.
  if (!model && entries.length <= FEW_ENTRIES && !/\b(?:messages|code)\.json$/.test(file)) {
    for (const { key, line, field, parent } of entries) {
      const names = parent.members.map(({ name }) => name);
      if (field !== 'message' || names.length < 2 || isCertain(parent)) continue;
      if (!names.every((name) => name === field || name === 'description')) continue;
      const message = `this is read as one message with a description for translators; if "${key}.description" is a message too, write that key with its dot`;
      problems.push({ code: 'ambiguous-key', severity: 'warning', message, key, line });
    }
  }
  return { base, entries, problems };
}

/** The group under `en:` in a file whose top level names only locales. */
function findLocaleRoot(root: Group, locale: string): Group | undefined {
  const members = root.members.filter((member) => !isMetadata(member));
  // Telling a locale from a name is slow, and most files show at once that they have no root.
  const isForeign = ({ name, value }: Member): boolean =>
    value.kind !== 'map' || (!isSameLanguage(name, locale) && knownLocale(name) === undefined);
  if (members.some(isForeign)) return undefined;
  const isOurs = (member: Member): boolean => isSameLocale(member.name, locale);
  const own =
    members.find(isOurs) ??
    members.find(({ name }) => members.length === 1 && isSameLanguage(name, locale));
  const isRoot = (member: Member): boolean =>
    member.value.kind === 'map' && (member === own || knownLocale(member.name) !== undefined);
  return isGroup(own?.value) && members.every(isRoot) ? own.value : undefined;
}

/** `$schema`, ARB's `@@locale` and `@key`, MediaWiki's `@metadata` and Smartling's directives. */
export function isMetadata({ name, value }: Member): boolean {
  if (name === '$schema' || name.startsWith('@@')) return true;
  if (value.kind !== 'map') return false;
  if (name === 'smartling') return hasMember(value, 'translate_paths');
  if (!name.startsWith('@') || name.includes('/')) return false;
  const describes = value.members.some((member) => METADATA_FIELD.test(member.name));
  return describes || value.members.length === 0 || name === '@metadata';
}

export function leafOf(group: Group | undefined, name: string): Leaf | undefined {
  const value = group?.members.find((member) => member.name === name)?.value;
  return value?.kind === 'leaf' ? value : undefined;
}

function hasMember(group: Group, name: string): boolean {
  return group.members.some((member) => member.name === name);
}

function metadataOf(group: Group): Map<string, Group> {
  const found = new Map<string, Group>();
  for (const { name, value } of group.members) {
    if (name.startsWith('@') && isGroup(value)) found.set(name, value);
  }
  return found;
}

function noteOf(group: Group | undefined): string | undefined {
  return group && NOTE_FIELDS.map((name) => leafOf(group, name)?.text).find(Boolean);
}

/** No group of texts has these members. */
function isCertain(group: Group): boolean {
  const hasPlaceholders = group.members.some(
    ({ name, value }) =>
      name === 'placeholders' &&
      isGroup(value) &&
      value.members.some((member) => isGroup(member.value) && hasMember(member.value, 'content')),
  );
  return hasPlaceholders || leafOf(group, 'defaultMessage') !== undefined;
}

function textField(group: Group): Member | undefined {
  if (!group.members.every((member) => ENTRY_FIELDS.has(member.name))) return undefined;
  const name = TEXT_FIELDS.find((field) => leafOf(group, field));
  return group.members.find((member) => member.name === name);
}

function holdsOnlyEntryObjects(group: Group, depth: number): boolean {
  return group.members.every((member) => {
    const { value } = member;
    if (isMetadata(member) || value.kind === 'opaque') return true;
    if (!isGroup(value) || depth >= MAX_NESTING) return false;
    return textField(value) !== undefined || holdsOnlyEntryObjects(value, depth + 1);
  });
}
