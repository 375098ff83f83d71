import type { Node } from '@glossa/compiler/internal';
import type { Source } from '../edit/source.ts';

/** A place in the app's code. */
export interface Site {
  source: Source;
  node: Node;
}

/** The arguments of the app's functions that an evaluation has entered. */
export type Scope = Map<Node, unknown[]>;

/** Whatever the evaluator gives that is not plain data. */
export class Opaque {
  readonly site: Site;

  constructor(site: Site) {
    this.site = site;
  }
}

/** A value that is only known at run time. */
export class Unknown extends Opaque {}

/** A parameter, or a part of one, of a function that the evaluation did not enter by a call. */
export class Parameter extends Unknown {}

/** One of the app's functions. */
export class Closure extends Opaque {
  readonly scope: Scope;

  constructor(site: Site, scope: Scope) {
    super(site);
    this.scope = scope;
  }
}

/** One of two values, by an environment variable. Its site is the test. */
export class Choice extends Opaque {
  readonly branches: [yes: unknown, no: unknown];

  constructor(site: Site, branches: [unknown, unknown]) {
    super(site);
    this.branches = branches;
  }
}

/** A call on the way to a foreign value. */
export interface Call extends Site {
  args: unknown[];
}

/** Something of a library, named by the way to it: `next-intl:useTranslations().rich`. */
export class Foreign extends Opaque {
  readonly id: string;
  readonly calls: Call[];

  constructor(site: Site, id: string, calls: Call[] = []) {
    super(site);
    this.id = id;
    this.calls = calls;
  }
}

export type Data = Record<string, unknown>;

export function isData(value: unknown): value is Data {
  return typeof value === 'object' && value !== null && !(value instanceof Opaque);
}

/** A value's properties, or none if it is not plain data. */
export const dataOf = (value: unknown): Data => (isData(value) ? value : {});

/** The first part of a value that is not known before the app runs. */
export function findUnknown(value: unknown, depth = 0): Opaque | undefined {
  if (value instanceof Opaque && !(value instanceof Choice)) return value;
  const parts = value instanceof Choice ? value.branches : Object.values(dataOf(value));
  return depth > 8 ? undefined : parts.map((part) => findUnknown(part, depth + 1)).find(Boolean);
}

/** A value converted, in each of its branches. */
export function mapChoices(value: unknown, convert: (value: unknown) => unknown): unknown {
  if (!(value instanceof Choice)) return convert(value);
  const [yes, no] = value.branches.map((branch) => mapChoices(branch, convert));
  const isSame =
    !(yes instanceof Opaque || no instanceof Opaque) && JSON.stringify(yes) === JSON.stringify(no);
  return isSame ? yes : new Choice(value.site, [yes, no]);
}

/** Sets a property that is worked out when it is first read. Most never are. */
export function setLazily(holder: object, name: string | number, compute: () => unknown): void {
  let result: [unknown] | undefined;
  const get = (): unknown => {
    result ??= [compute()];
    return result[0];
  };
  Object.defineProperty(holder, name, { get, enumerable: true, configurable: true });
}

/** What a JSON file exports under a name. `*` is the whole module. */
export function jsonExport(text: string | undefined, name: string): unknown {
  try {
    const data = JSON.parse(text?.replace(/^\ufeff/, '') ?? '');
    if (name === '*') return Object.defineProperty(data, 'default', { value: data });
    return name === 'default' ? data : data[name];
  } catch {
    return undefined;
  }
}

/** A property of a value. */
export function member(value: unknown, name: unknown, site: Site): unknown {
  if (name instanceof Opaque || name === undefined) return new Unknown(site);
  if (value instanceof Foreign) {
    return new Foreign(site, value.id + (value.id.endsWith(':') ? '' : '.') + name, value.calls);
  }
  if (value instanceof Parameter) return new Parameter(site);
  if (!isData(value)) return new Unknown(site);
  if (!(String(name) in value)) return '...' in value ? new Unknown(site) : undefined;
  const found = value[String(name)];
  return typeof found === 'function' ? new Unknown(site) : found;
}
