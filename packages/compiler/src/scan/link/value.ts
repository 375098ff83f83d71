import type { Pattern } from './pattern.ts';

/** A value that matters to the scan. All others are simply not followed. */
export type Value =
  /** An export of a Glossa package. A client component runs in the browser wherever it is used. */
  | { kind: 'api'; name: string; isClientComponent?: boolean }
  /** The namespace object of a Glossa package, or of the module `id`. */
  | { kind: 'module'; id: string }
  | { kind: 'constant'; patterns: Pattern[] }
  /** What `defineMessages` or `colocated` gave. */
  | { kind: 'group'; patterns: Pattern[] }
  /** A function that makes a translator for the namespace in its argument `index`. */
  | { kind: 'factory'; index: number }
  /** An i18n instance, a locale store or a request scope. */
  | { kind: 'instance' }
  /** With `isMixed`, the variable may hold another translator instead, as in `given ?? own`. */
  | { kind: 'translator'; patterns: Pattern[]; method?: string; isMixed?: boolean }
  /** What `sourceText` gave. Without `patterns`, its translator is of unknown origin. */
  | { kind: 'text'; patterns?: Pattern[]; locale?: string; hasOptions?: boolean; isMixed?: boolean }
  /** What `accessors` gave, and the path read from it so far. */
  | { kind: 'accessor'; patterns: Pattern[] }
  /** `t.options`, and the catalog in it. */
  | { kind: 'options' | 'catalog' }
  /** A function that returns `content`, or an object or array that has it under `name`. */
  | { kind: 'function'; owner: string; content: Value }
  | { kind: 'holder'; name: string; content: Value };

/** The specifiers of Glossa's own modules. */
export const GLOSSA_MODULE: RegExp =
  /^(?:@glossa\/(?:core|server|react|svelte|astro|next-static|compiler)|virtual:glossa)(?:\/|$)/;

/** The functions that take a namespace first and give a translator. */
export const FACTORY: RegExp = /^(?:useTranslations|getTranslations|create(?:React)?Translator)$/;

const FUNCTIONS = `useTranslations getTranslations createGetTranslations createTranslator
  createReactTranslator createI18n createLocaleStore createBrowserStore createStore getScope
  loadTranslations defineMessages
  colocated accessors withDefault sourceText Message EnumMessage installPassiveLocalization`.split(
  /\s+/,
);

/** The exports that have to do with keys. No two packages give one name different meanings. */
function listExports(clientComponents: string[]): Map<string, Value[]> {
  const api = (name: string): [string, Value[]] => [
    name,
    [{ kind: 'api', name, isClientComponent: clientComponents.includes(name) }],
  ];
  return new Map([['i18n', [{ kind: 'instance' }]], ...FUNCTIONS.map(api)]);
}

/** The exports of Glossa's packages, by the ids that `glossaId` gives. */
export const GLOSSA_EXPORTS: Map<string, Map<string, Value[]>> = new Map([
  ['\0glossa', listExports([])],
  ['\0glossa-react', listExports(['Message', 'EnumMessage'])],
]);

/** The module id for a specifier or a package's name, if it is one of Glossa's own. */
export function glossaId(name: string): string | undefined {
  if (!GLOSSA_MODULE.test(name)) return undefined;
  return name === '@glossa/react' ? '\0glossa-react' : '\0glossa';
}

/** A copy of a value with its namespace changed, however deeply it is wrapped. */
export function mapPatterns(value: Value, change: (patterns: Pattern[]) => Pattern[]): Value {
  if ('content' in value) return { ...value, content: mapPatterns(value.content, change) };
  if ('patterns' in value && value.patterns) return { ...value, patterns: change(value.patterns) };
  return value;
}

/** A copy of a value that has met others, of which the scan may know nothing. */
export function mixed(value: Value): Value {
  if ('content' in value) return { ...value, content: mixed(value.content) };
  return value.kind === 'translator' || value.kind === 'text' ? { ...value, isMixed: true } : value;
}

export function isClientComponent(value: Value): boolean {
  if ('content' in value) return isClientComponent(value.content);
  return value.kind === 'api' && value.isClientComponent === true;
}
