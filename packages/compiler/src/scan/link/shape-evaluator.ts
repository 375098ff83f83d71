import { COLOCATED_SUFFIX, colocatedNamespace } from '../../project/find-catalogs.ts';
import { EVERY_EXPORT, type Import, type Request, type Shape } from '../summary/summary.ts';
import { ANYTHING, concatenate, NOTHING, type Pattern } from './pattern.ts';
import type { Value } from './value.ts';

/** What one module can see of the others. */
export interface Surroundings {
  file: string;
  root: string;
  /** The ids of the modules behind a request. */
  targetsOf(request: Request): string[];
  exportsOf(id: string): Map<string, Value[]>;
}

export interface ShapeEvaluator {
  valuesOf(origin: Import): Value[];
  exportOf(id: string, name: string): Value[];
  /** The Glossa function that an expression names. */
  apiOf(shape: Shape): string | undefined;
  /** The strings that an expression can be. A group or an options object counts as its namespace. */
  patternsOf(shape: Shape | undefined): Pattern[];
  /** The `*.i18n.json` file that an expression was imported from. */
  colocatedFileOf(shape: Shape | undefined): string | undefined;
  /** The namespace of the group that a call of `defineMessages` or `colocated` makes. */
  groupNamespace(api: string, args: Shape[]): Pattern[];
}

/** Works out what expressions stand for, now that imports are known. */
export function createShapeEvaluator(surroundings: Surroundings): ShapeEvaluator {
  const { file, root, targetsOf, exportsOf } = surroundings;

  function exportOf(id: string, name: string): Value[] {
    if (name === EVERY_EXPORT) return [{ kind: 'module', id }];
    return exportsOf(id).get(name) ?? [];
  }

  function valuesOf({ request, name }: Import): Value[] {
    return targetsOf(request).flatMap((id) => exportOf(id, name));
  }

  function apiOf(shape: Shape): string | undefined {
    const [value, other] = shape.kind === 'import' ? valuesOf(shape.origin) : [];
    return value?.kind === 'api' && !other ? value.name : undefined;
  }

  function colocatedFileOf(shape: Shape | undefined): string | undefined {
    if (shape?.kind !== 'import' || shape.origin.name !== 'default') return undefined;
    return targetsOf(shape.origin.request).find((id) => id.endsWith(COLOCATED_SUFFIX));
  }

  function groupNamespace(api: string, [first, second]: Shape[]): Pattern[] {
    if (api === 'defineMessages') return patternsOf(first);
    if (second && second.kind !== 'absent') return patternsOf(second);
    const path = colocatedFileOf(first);
    return path ? [[colocatedNamespace(root, path)]] : ANYTHING;
  }

  function patternsOf(shape: Shape | undefined): Pattern[] {
    switch (shape?.kind) {
      case undefined:
        return NOTHING;
      case 'absent':
        // `null` takes the default of `name ?? 'common'`, but not that of a parameter.
        return shape.isNull ? [['']] : NOTHING;
      case 'text':
        return [[shape.text]];
      case 'either':
        return shape.parts.flatMap(patternsOf);
      case 'joined':
        return shape.parts.map((part) => patternsOf(printed(part))).reduce(concatenate);
      case 'parameter': {
        const otherwise = shape.otherwise && patternsOf(shape.otherwise);
        return [[{ owner: `${file}:${shape.owner}`, index: shape.index, otherwise }]];
      }
      case 'object': {
        const namespace = shape.properties.get('namespace');
        return namespace || !(shape.isOpen || shape.isArray) ? patternsOf(namespace) : ANYTHING;
      }
      case 'call': {
        const api = apiOf(shape.callee);
        const isGroup = api === 'defineMessages' || api === 'colocated';
        return isGroup ? groupNamespace(api, shape.args) : ANYTHING;
      }
      case 'import': {
        const constant = valuesOf(shape.origin).find(({ kind }) => kind === 'constant');
        return constant?.kind === 'constant' ? constant.patterns : ANYTHING;
      }
      default:
        return ANYTHING;
    }
  }

  return { valuesOf, exportOf, apiOf, patternsOf, colocatedFileOf, groupNamespace };
}

/** Within a string, `null` and `undefined` are words. */
function printed(shape: Shape): Shape {
  if (shape.kind === 'either') return { ...shape, parts: shape.parts.map(printed) };
  if (shape.kind !== 'absent') return shape;
  return { ...shape, kind: 'text', text: shape.isNull ? 'null' : 'undefined' };
}
