import type { Expression } from '../summary/expression.ts';
import type { Env } from './frames.ts';

type Question<Subject, Item> = (subject: Subject, env: Env) => Item[];

/** Makes a function that remembers its answers. `worst` is an answer that is always safe. */
export type Solver = <Subject extends Expression, Item extends { id: string }>(
  compute: Question<Subject, Item>,
  worst: Question<Subject, Item>,
) => Question<Subject, Item>;

interface Entry {
  state: 'open' | 'running' | 'done';
  items: { id: string }[];
  isNeededEarly: boolean;
}

const MAX_ROUNDS = 12;
/** Well within the stack of a JavaScript engine. */
const MAX_NESTING = 250;

/**
 * Questions about a program lead back to themselves, as with a menu that renders its own submenus.
 * One that is still being answered gives what it had in the round before, at first nothing, and
 * the rounds go on until no such answer changes.
 */
export function createSolver(): Solver {
  let nesting = 0;
  let touched: Entry[] = [];
  let hasChanged = false;
  let givesUp = false;

  function run(entry: Entry, compute: () => Entry['items']): void {
    Object.assign(entry, { state: 'running', isNeededEarly: false });
    nesting++;
    const items = compute();
    nesting--;
    if (entry.isNeededEarly) {
      const before = new Set(entry.items.map(({ id }) => id));
      hasChanged ||= items.some(({ id }) => !before.has(id));
    }
    Object.assign(entry, { state: 'done', items });
    touched.push(entry);
  }

  function settle(entry: Entry, compute: () => Entry['items']): void {
    for (let round = 1; ; round++) {
      [touched, hasChanged, givesUp] = [[], false, round === MAX_ROUNDS];
      run(entry, compute);
      if (!hasChanged || givesUp) return;
      for (const each of touched) each.state = 'open';
    }
  }

  return <Subject extends Expression, Item extends { id: string }>(
    compute: Question<Subject, Item>,
    worst: Question<Subject, Item>,
  ) => {
    const tables = new Map<Env, Map<Subject, Entry>>();
    return (subject: Subject, env: Env): Item[] => {
      const table = tables.get(env) ?? new Map<Subject, Entry>();
      const entry = table.get(subject) ?? { state: 'open', items: [], isNeededEarly: false };
      if (entry.state === 'done') return entry.items as Item[];
      if (nesting >= MAX_NESTING || (entry.state === 'running' && givesUp)) {
        return worst(subject, env);
      }
      tables.set(env, table.set(subject, entry));
      if (entry.state === 'running') entry.isNeededEarly = true;
      else (nesting > 0 ? run : settle)(entry, () => compute(subject, env));
      return entry.items as Item[];
    };
  };
}
