import { FileError } from '../file-error.ts';
import type { RawEdit, RawEntry } from '../format.ts';
import type { Splice } from '../splice.ts';
import type { Spelling } from './dialect.ts';
import { PLURAL_FORM } from './find-colocated.ts';
import type { TreeMessages } from './find-messages.ts';
import { placeMembers } from './place-members.ts';
import { type Group, isGroup, type NewGroup, type NewValue, type TreeWriter } from './tree.ts';

type Step = string | number;

export type Addition = RawEdit & Spelling;

export interface AddOptions {
  writer: TreeWriter;
  /** The source locale's entries, whose nesting new keys copy. */
  model: readonly RawEntry[];
  /** Keys on their way out, which are no obstacle. */
  removed: Set<string>;
  /** In a co-located file, the locale to put between a key and its text. */
  colocatedLocale?: string;
  /** Keys never nest in this format. */
  flat?: boolean;
}

const FORM_AT_END = /(?<=[._#]|^)(?:zero|one|two|few|many)$/;
/** Dots in a sentence are not levels. */
const NESTABLE_KEY = /^[^\s.]+(?:\.[^\s.]+)+$/;

/** Adds keys to a tree the way it writes the others: nested or flat, bare or in entry objects. */
export function addMessages(found: TreeMessages, edits: Addition[], options: AddOptions): Splice[] {
  const { writer, removed, colocatedLocale } = options;
  const models = new Map(options.model.map((entry) => [entry.key, entry]));
  for (const edit of edits) if (edit.path) models.set(edit.key, edit);
  const examples = found.entries.length > 0 ? found.entries : options.model;
  const field = examples.every((entry) => entry.field) ? examples[0]?.field : undefined;
  const isFlat =
    options.flat ||
    (examples.every((entry) => entry.path?.length === 1) &&
      examples.some((entry) => NESTABLE_KEY.test(entry.key)));
  const leaves = new Set([...found.entries, ...edits].map((entry) => entry.key));
  for (const key of removed) leaves.delete(key);
  const entryObjects = new Set(found.entries.flatMap((entry) => (entry.field ? entry.parent : [])));
  const pending = new Map<Group, NewGroup>();
  const subgroups = new Map<Group, Map<string, Group>>();

  function subgroup(group: Group, name: string): Group | undefined {
    let byName = subgroups.get(group);
    if (!byName) {
      byName = new Map();
      subgroups.set(group, byName);
      for (const { name, value, merged, aliased } of group.members) {
        if (isGroup(value) && !merged && !aliased && !entryObjects.has(value)) {
          byName.set(name, value);
        }
      }
    }
    return byName.get(name);
  }

  /** Goes down the groups that exist. What is left of the key has to be made. */
  function descend(key: string): { group: Group; offset: number } {
    let group = found.base;
    let offset = 0;
    for (let dot = key.indexOf('.'); dot >= 0; dot = key.indexOf('.', dot + 1)) {
      const next = subgroup(group, key.slice(offset, dot));
      if (next) [group, offset] = [next, dot + 1];
    }
    return { group, offset };
  }

  function stepsOf(key: string, offset: number): Step[] {
    const rest = key.slice(offset);
    if (isFlat) return [rest];
    const steps =
      modelSteps(key, offset, models) ?? (NESTABLE_KEY.test(rest) ? rest.split('.') : [rest]);
    // `a.b` beside a message `a` stays one name, since `a` cannot be a group as well.
    const joined: Step[] = [];
    let end = offset - 1;
    for (const step of steps) {
      const isUnderLeaf = joined.length > 0 && leaves.has(key.slice(0, end));
      joined.push(isUnderLeaf ? `${joined.pop()}.${step}` : step);
      end += String(step).length + 1;
    }
    return joined;
  }

  function put(start: Group, steps: Step[], value: NewValue): void {
    let target = pending.get(start) ?? { kind: start.kind, members: new Map() };
    pending.set(start, target);
    for (const [index, step] of steps.slice(0, -1).entries()) {
      const known = target.members.get(String(step));
      const kind = typeof steps[index + 1] === 'number' ? 'list' : 'map';
      const group: NewGroup = typeof known === 'object' ? known : { kind, members: new Map() };
      target.members.set(String(step), group);
      target = group;
    }
    target.members.set(String(steps.at(-1)), value);
  }

  function addColocated({ key, text }: RawEdit, locale: string): void {
    const name = key.slice(key.lastIndexOf('.') + 1);
    const stem = key.slice(0, -name.length - 1);
    const isForm = PLURAL_FORM.test(name) && stem && !subgroup(descend(key).group, name);
    const owner = isForm ? stem : key;
    const tail = isForm ? [locale, name] : [locale];
    const { group, offset } = descend([owner, ...tail].join('.'));
    const inner = offset > owner.length + 1 ? tail.slice(1) : tail;
    put(group, offset > owner.length ? inner : [...stepsOf(owner, offset), ...tail], text);
  }

  for (const edit of edits) {
    if (colocatedLocale) {
      addColocated(edit, colocatedLocale);
      continue;
    }
    const { key, value, note, placeholders = [] } = edit;
    const { group, offset } = descend(key);
    const steps = stepsOf(key, offset);
    const clashes =
      group.kind === 'list'
        ? !(Number(steps[0]) >= group.members.length)
        : subgroup(group, key.slice(offset)) && !removed.has(`${key}.other`);
    if (clashes) {
      const message = `"${key}" cannot be added: a group or list is in its place; rename one of them`;
      throw new FileError(message, undefined, 'unwritable');
    }
    put(group, field ? [...steps, field] : steps, value);
    if (field && note) put(group, [...steps, 'description'], note);
    for (const [name, declaration] of placeholders)
      put(group, [...steps, 'placeholders', name], declaration);
  }
  // In YAML a group and its last subgroup end at one offset, where the inner additions come first.
  const innerFirst = [...pending].sort(([first], [second]) => second.start - first.start);
  return innerFirst.flatMap(([group, added]) => placeMembers(group, added, writer));
}

/** The levels that the source locale gives the key from `offset` on. */
function modelSteps(
  key: string,
  offset: number,
  models: Map<string, RawEntry>,
): Step[] | undefined {
  // A plural form that the source language lacks goes where its `other` is.
  const model = models.get(key) ?? models.get(key.replace(FORM_AT_END, 'other'));
  let start = 0;
  const steps: Step[] = [];
  for (const [index, step] of model?.path?.entries() ?? []) {
    const isRenamed = model?.key !== key && index + 1 === model?.path?.length;
    if (start === offset || steps.length > 0) steps.push(isRenamed ? key.slice(start) : step);
    start += String(step).length + 1;
  }
  return steps.length > 0 ? steps : undefined;
}
