import { BUILT_IN_FILE, BUILT_INS } from '../summary/built-ins.ts';
import type { Expression, Fn, Request } from '../summary/expression.ts';
import { summarize } from '../summary/summarize.ts';
import type { Summary } from '../summary/summary.ts';
import { createFrames, type Frames } from './frames.ts';

export interface LinkedModule {
  id: string;
  summary: Summary;
  /** The ids of the modules behind each request. */
  targets: Map<Request, string[]>;
}

/** Who takes values from a module. */
export interface Importers {
  byName: Map<string, Expression<'import'>[]>;
  /** The modules that pass on all its exports. */
  stars: LinkedModule[];
}

/** Modules, and the links between them in both directions. */
export interface Program<Module extends LinkedModule = LinkedModule> {
  modules: Map<string, Module>;
  importers: Map<string, Importers>;
  /** The names that modules without a source export. What those do is known elsewhere. */
  apis: ReadonlyMap<string, readonly string[]>;
  frames: Frames;
  add(module: Module): void;
  targetsOf(file: string, request: Request): string[];
}

export function createProgram<Module extends LinkedModule>(apis: Program['apis']): Program<Module> {
  const modules = new Map<string, Module>();
  const importers = new Map<string, Importers>();
  const targetsOf: Program['targetsOf'] = (file, request) =>
    modules.get(file)?.targets.get(request) ?? [];

  function importersOf(id: string): Importers {
    if (!importers.has(id)) importers.set(id, { byName: new Map(), stars: [] });
    return importers.get(id) as Importers;
  }

  function add(module: Module): void {
    modules.set(module.id, module);
    for (const value of module.summary.imported) {
      for (const { byName } of targetsOf(module.id, value.request).map(importersOf)) {
        if (!byName.get(value.name)?.push(value)) byName.set(value.name, [value]);
      }
    }
    for (const request of module.summary.stars) {
      for (const id of targetsOf(module.id, request)) importersOf(id).stars.push(module);
    }
  }

  return { modules, importers, apis, frames: createFrames(), add, targetsOf };
}

const builtIns = new Map<string, Fn | undefined>();

/** The function that stands for an entry of `BUILT_INS`, if there is such an entry. */
export function builtIn(name: string): Fn | undefined {
  const code = BUILT_INS.get(name);
  if (code && !builtIns.has(name)) {
    const { exported } = summarize(`export default ${code}`, BUILT_IN_FILE, '', 'built-in.js');
    builtIns.set(name, exported.get('default') as Fn);
  }
  return builtIns.get(name);
}

/** The built-in for a method of a list. One that sorts in place would move items of known place. */
export function listMethod(name: string, isOrdered: boolean): Fn | undefined {
  return isOrdered && (name === 'sort' || name === 'reverse') ? undefined : builtIn(`list#${name}`);
}

export function isIndex(name: string): boolean {
  return /^-?\d+$/.test(name);
}

/** The parameter that takes the argument at a place. */
export function parameterAt({ parameters }: Fn, index: number): Expression | undefined {
  return parameters.find((one) => one.index === index || (one.isRest && one.index < index));
}
