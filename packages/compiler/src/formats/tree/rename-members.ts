import type { Splice } from '../splice.ts';
import { type Group, isGroup, writtenMembers } from './tree.ts';

/** A member's name as JSON, YAML and JavaScript write it. */
const NAME = /^(?:"(?:[^"\\]|\\.)*"|'[^']*'|[^\s"':(){},]+)(?=\s*[:(])/;

/** Gives members their new names, with their ARB metadata, unless one has to leave its group. */
export function renameMembers(
  text: string,
  base: Group,
  rename: (key: string) => string,
  isFlat = false,
): Splice[] | undefined {
  const splices: Splice[] = [];

  function visit(group: Group, prefix: string): boolean {
    const names = new Set(group.members.map(({ name }) => name));
    return writtenMembers(group).every(({ name, value, start, end }) => {
      const mark = name.startsWith('@') && names.has(name.slice(1)) ? '@' : '';
      const key = prefix + name.slice(mark.length);
      if (rename(key) === key) return !isGroup(value) || visit(value, `${key}.`);
      const next = mark + rename(key).slice(prefix.length);
      const written = group.kind === 'map' && NAME.exec(text.slice(start, end))?.[0];
      const staysLevel = isFlat || name.includes('.') || !next.includes('.');
      if (!written || !rename(key).startsWith(prefix) || !staysLevel || names.has(next))
        return false;
      splices.push({ start, end: start + written.length, text: spellLike(written, next) });
      return true;
    });
  }

  return visit(base, '') ? splices : undefined;
}

function spellLike(written: string, name: string): string {
  if (written.startsWith("'") && /^[^'\\]*$/.test(name)) return `'${name}'`;
  // YAML 1.1 reads these words as truth values.
  const isPlain = /^(?!(?:y|n|yes|no|on|off|true|false|null)$)[a-z_]\w*$/i.test(name);
  return isPlain && !written.startsWith('"') ? name : JSON.stringify(name);
}

/** The levels of a moved key that is in a list, which its dots do not show. */
export function pathInList(
  path: readonly (string | number)[] = [],
  key: string,
): (string | number)[] | undefined {
  const start = path.findIndex(
    (step, index) => typeof step === 'number' && key.endsWith(`.${path.slice(index).join('.')}`),
  );
  if (start < 0) return undefined;
  const inList = path.slice(start);
  return [...key.slice(0, -inList.join('.').length - 1).split('.'), ...inList];
}
