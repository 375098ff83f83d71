import type { Binding, Names } from '../syntax/bind-names.ts';
import { isFunction, type Node } from '../syntax/node.ts';
import { COMPONENT_BODY } from '../syntax/parse-source.ts';
import type { Expression, Fn, Import, Kinds, Member, Selector } from './expression.ts';
import type { Summary } from './summary.ts';

/** Makes the expressions of one file, and links each to those that it takes values from. */
export interface Builder {
  file: string;
  make<Kind extends keyof Kinds>(
    kind: Kind,
    node: Node,
    fields: Kinds[Kind],
    inputs?: Expression[],
  ): Expression<Kind>;
  unknown(node: Node): Expression;
  /** Gives a value to unknown code. */
  giveAway(value: Expression): void;
  absent(node: Node): Expression;
  text(node: Node, text: string): Expression;
  either(node: Node, parts: Expression[]): Expression;
  get(node: Node, object: Expression, name: Expression | Selector): Expression;
  object(node: Node, members: Member[], more?: Partial<Kinds['object']>): Expression<'object'>;
  functionOf(node: Node): Fn;
  /** The function or component around a node. */
  ownerOf(node: Node): Fn | undefined;
  variableOf(binding: Binding): Expression<'variable'>;
}

/** What the readers of one file share. They call each other through `lower`. */
export interface Lowering extends Builder, Names {
  /** The import that each imported identifier stands for. */
  origins: Map<Node, Import>;
  /** The reads and the writes of variables that have been accounted for. */
  read: Set<Node>;
  written: Set<Node>;
  /** Each node that may load modules: its arguments, and the value that those modules then join. */
  loaders: { node: Node; args: Expression[]; loaded?: Expression<'either'> }[];
  summary: Summary;
  lower(node: Node): Expression;
}

let lastId = 0;

export function addSource(variable: Expression<'variable'>, source: Expression): void {
  variable.sources.push(source);
  source.uses.push(variable);
}

export function createBuilder(file: string, lineAt: (offset: number) => number): Builder {
  const functions = new Map<Node, Fn>();
  const variables = new Map<Binding, Expression<'variable'>>();

  const make: Builder['make'] = (kind, { start, end, unit }, fields, inputs) => {
    const line = lineAt(start);
    const made = { kind, id: ++lastId, file, unit, start, end, line, uses: [], ...fields } as never;
    for (const input of inputs ?? []) input.uses.push(made);
    return made;
  };

  function functionOf(node: Node): Fn {
    const known = functions.get(node);
    if (known) return known;
    const made = make('function', node, { parameters: [], results: [], owner: ownerOf(node) });
    functions.set(node, made);
    return made;
  }

  function ownerOf(node: Node): Fn | undefined {
    // The name of a function belongs to the code around it.
    let outer = node.parent?.id === node ? node.parent.parent : node.parent;
    while (outer && !isFunction(outer) && outer.type !== COMPONENT_BODY) outer = outer.parent;
    return outer && functionOf(outer);
  }

  function variableOf(binding: Binding): Expression<'variable'> {
    const { identifier } = binding;
    let variable = variables.get(binding);
    if (!variable) {
      const owner = identifier.parent.type.startsWith('Import') ? undefined : ownerOf(identifier);
      variable = make('variable', identifier, { sources: [], owner });
      variables.set(binding, variable);
    }
    return variable;
  }

  return {
    file,
    make,
    functionOf,
    ownerOf,
    variableOf,
    unknown: (node) => make('unknown', node, {}),
    giveAway(value) {
      if (/^(unknown|text|absent|joined)$/.test(value.kind)) return;
      make('unknown', value as unknown as Node, {}, [value]);
    },
    absent: (node) => make('absent', node, { printed: 'undefined' }),
    text: (node, text) => make('text', node, { text }),
    either: (node, parts) => make('either', node, { parts }, parts),
    get: (node, object, name) => make('get', node, { object, name }, [object]),
    object(node, members, more) {
      const values = members.map(({ value }) => value);
      return make('object', node, { members, owner: ownerOf(node), ...more }, values);
    },
  };
}
