import type { Expression } from '../summary/expression.ts';
import type { Analysis } from './analysis.ts';
import type { Env } from './frames.ts';
import { exactTexts } from './pattern.ts';
import {
  marked,
  mayBeMissing,
  printed,
  textValue,
  UNDEFINED,
  UNKNOWN,
  union,
  type Value,
} from './value.ts';

/** Props that are about messages. A library that clones an element knows nothing of these. */
const OWN_PROP = /^(t|id|ns|namespace|defaultMessage)$|(Key|Keys|Namespace|Prefix)$/;

/** The names that a computed property can have, if they are known. */
export function namesOf({ valuesOf }: Analysis, name: Expression, env: Env): string[] | undefined {
  return name.kind === 'text' ? [name.text] : exactTexts(printed(valuesOf(name, env)).patterns);
}

/** What a property of a value can be. Without `name` it is any property, or all that `selector` picks. */
export function readProperty(
  analysis: Analysis,
  from: Value,
  name: string | undefined,
  selector?: '$each' | '$names',
): Value[] {
  const seen = new Set<string>();
  const missing = selector ? [] : [UNDEFINED];

  function read(value: Value): Value[] {
    if (value.kind === 'unknown') return [value];
    if (value.kind === 'absent') return missing;
    if (value.kind === 'api' && value.call && !selector) return [{ ...value, id: 'api', name: '' }];
    if (value.kind !== 'object') return UNKNOWN;
    // Objects can be spread into each other in a circle.
    if (seen.has(value.id)) return missing;
    seen.add(value.id);
    const { object, env } = value;
    const changes = object.isFixed ? [] : analysis.changesOf(object, env);
    const change = changes.find(
      (one) => !one.onlyAdds && (one.name === undefined || name === undefined || one.name === name),
    );
    if (change) return [{ kind: 'unknown', id: '?', changedAt: change.at }];

    const found: Value[][] = [];
    let isSettled = false;
    for (const member of object.members.toReversed()) {
      const names = member.name && namesOf(analysis, member.name, env);
      if (names && name !== undefined && !names.includes(name)) continue;
      if (member.isSpread) found.push(union(analysis.valuesOf(member.value, env), read));
      else if (selector === '$names') found.push(names?.map((text) => textValue(text)) ?? UNKNOWN);
      else found.push(analysis.valuesOf(member.value, env));
      const last = found.at(-1) ?? [];
      const isSure = member.isSpread
        ? last.length > 0 && !last.some(mayBeMissing)
        : names?.length === 1;
      isSettled = (name !== undefined && isSure) || last[0]?.kind === 'unknown';
      if (isSettled) break;
    }
    if (!isSettled) {
      const mayBeAdded = changes.some(({ onlyAdds }) => onlyAdds) && !OWN_PROP.test(name ?? '');
      found.push(mayBeAdded || (name !== undefined && name in {}) ? UNKNOWN : missing);
    }
    const values = union(found, (part) => part);
    return object.isFixed && name !== undefined ? values : marked(values, { isChosen: true });
  }

  return read(from);
}
