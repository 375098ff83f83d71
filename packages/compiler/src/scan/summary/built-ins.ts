/**
 * What the functions of JavaScript and of the frameworks do with values, as code that the scan reads
 * like any other. `any` is unknown code or an unknown value. `list[$each]` is an item (see
 * `Selector`), and `[...[item]]` is a list of such items in any order.
 */

const ITEM = 'list[$each]';
const VISIT = `f(${ITEM}, any, list)`;
const SAME = '(value) => value';
/** It keeps nothing of its arguments, and changes nothing. */
const READS = '() => any';
/** A hook only compares its dependencies, which are its second argument. */
const EFFECT = '(f) => any(f)';

const LIST_METHODS: [string, string][] = [
  ['map', `(f) => [...[${VISIT}]]`],
  ['flatMap', `(f) => [...[${VISIT}[$flat]]]`],
  ['filter', `(f) => (${VISIT}, [...list])`],
  ['find findLast', `(f) => (${VISIT}, any ? ${ITEM} : undefined)`],
  ['forEach some every findIndex findLastIndex', `(f) => (${VISIT}, any)`],
  [
    'reduce reduceRight',
    `(f, first) => { let sum = first ?? ${ITEM}; sum = f(sum, ${ITEM}, any, list); return any ? first : sum; }`,
  ],
  ['slice toReversed values', '() => [...list]'],
  ['toSorted', `(f) => (f(${ITEM}, ${ITEM}), [...list])`],
  ['sort reverse', `(f) => (f(${ITEM}, ${ITEM}), list)`],
  ['concat', '(...more) => [...list, more[$each][$flat]]'],
  ['at', '() => list[any]'],
  ['entries', `() => [...[[any, ${ITEM}]]]`],
  ['includes indexOf lastIndexOf join keys has', READS],
];

/** A promise is taken for its value, so these are methods of everything. */
const PROMISE_METHODS: [string, string][] = [
  ['then', '(f, g) => (any ? f(value) : g(any))'],
  ['catch', '(f) => (any ? value : f(any))'],
  ['finally', '(f) => (f(), value)'],
];

const FUNCTIONS: [string, string][] = [
  ['Object.freeze Promise.all Promise.resolve $derived $state $state.raw $state.snapshot', SAME],
  ['Object.keys', '(object) => [...[object[$names]]]'],
  ['Object.values', '(object) => [...object]'],
  ['Object.entries', '(object) => [...[[object[$names], object[$each]]]]'],
  ['Object.fromEntries', `(list) => ({ [${ITEM}[0]]: ${ITEM}[1] })`],
  ['Array.from', `(list, f) => [...list, f(${ITEM}, any)]`],
  ['Set', '(list) => [...list]'],
  ['JSON.stringify', '(value, replacer) => any(replacer)'],
  ['Array.isArray Object.hasOwn Boolean Number String', READS],
  ['console.log console.info console.debug console.warn console.error', READS],
  ['$derived.by React.useMemo svelte.untrack', '(f) => f()'],
  ['React.use React.useCallback React.useDeferredValue React.cache', SAME],
  ['React.memo React.forwardRef', SAME],
  ['React.useEffect React.useLayoutEffect React.useInsertionEffect', EFFECT],
  ['React.Fragment React.Suspense React.isValidElement React.Children.count', READS],
  ['React.Children.only', SAME],
  ['React.Children.toArray', '(children) => [...[children[$flat][$flat]]]'],
  [
    'React.Children.map React.Children.forEach',
    '(children, f) => any(f(children[$flat][$flat], any))',
  ],
  ['React.cloneElement', '(element, ...more) => { element.props = more; return any; }'],
  ['React.lazy', '(load) => (props) => load().default(props, any)'],
  [
    'next.dynamic',
    '(load, options) => (any(options), (props) => (load().default(props, any), load()(props, any)))',
  ],
  ['React.useRef', '(current) => ({ current })'],
  [
    'React.useState',
    `(first) => {
      let state = any ? first : first();
      return [state, (next) => { state = any ? next : next(state); }];
    }`,
  ],
];

function byName(rows: [string, string][], prefix: string, head: string): [string, string][] {
  return rows.flatMap(([names, code]) =>
    names.split(' ').map((name): [string, string] => [prefix + name, head + code]),
  );
}

/** The code of each, by its name. A method is a function of its receiver, which gives the method. */
export const BUILT_INS: ReadonlyMap<string, string> = new Map([
  ...byName(FUNCTIONS, '', ''),
  ...byName(LIST_METHODS, 'list#', '(list) => '),
  ...byName(PROMISE_METHODS, 'promise#', '(value) => '),
]);

/** The file that the expressions of a built-in are in. */
export const BUILT_IN_FILE = '\0built-in';

/** How the names of a package's exports start in `BUILT_INS`. */
export function builtInPrefix(specifier: string): string | undefined {
  if (specifier === 'svelte') return 'svelte';
  if (specifier === 'next/dynamic') return 'next.dynamic';
  return /^(react|preact\/(hooks|compat))$/.test(specifier) ? 'React' : undefined;
}
