import type { Pattern } from './pattern.ts';

/** A value that matters to the scan. All others are simply not followed. */
export type Value =
  /** An export of a Glossa package. */
  | { kind: 'api'; name: string }
  /** The namespace object of a Glossa package, or of the module `id`. */
  | { kind: 'module'; id: string }
  | { kind: 'constant'; patterns: Pattern[] }
  /** What `defineMessages` or `colocated` gave. */
  | { kind: 'group'; patterns: Pattern[] }
  /** A function that makes a translator for the namespace in its argument `index`. */
  | { kind: 'factory'; index: number }
  /** An i18n instance, a locale store or a request scope. */
  | { kind: 'instance' }
  | { kind: 'translator'; patterns: Pattern[]; method?: string }
  /** What `sourceText` gave. Without `patterns`, its translator is of unknown origin. */
  | { kind: 'text'; patterns?: Pattern[]; locale?: string; hasOptions?: boolean }
  /** What `accessors` gave, and the path read from it so far. */
  | { kind: 'accessor'; patterns: Pattern[] }
  /** `t.options`, and the catalog in it. */
  | { kind: 'options' | 'catalog' }
  /** A function that returns `content`, or an object or array that has it under `name`. */
  | { kind: 'function'; owner: string; content: Value }
  | { kind: 'holder'; name: string; content: Value };

/** The module id that stands for every Glossa package. No two give one name different meanings. */
export const GLOSSA = '\0glossa';

/** The specifiers of Glossa's own modules. */
export const GLOSSA_MODULE: RegExp =
  /^(?:@glossa\/(?:core|server|react|svelte|astro|next-static|compiler)|virtual:glossa)(?:\/|$)/;

/** The functions that take a namespace first and give a translator. */
export const FACTORY: RegExp = /^(?:useTranslations|getTranslations|create(?:React)?Translator)$/;

const FUNCTIONS = `useTranslations getTranslations createGetTranslations createTranslator
  createReactTranslator createI18n createLocaleStore createBrowserStore getScope defineMessages
  colocated accessors withDefault sourceText Message EnumMessage`.split(/\s+/);

/** The exports of Glossa that have to do with keys. */
export const GLOSSA_EXPORTS: Map<string, Value[]> = new Map<string, Value[]>([
  ['i18n', [{ kind: 'instance' }]],
  ...FUNCTIONS.map((name): [string, Value[]] => [name, [{ kind: 'api', name }]]),
]);

/** A copy of a value with its namespace changed, however deeply it is wrapped. */
export function mapPatterns(value: Value, change: (patterns: Pattern[]) => Pattern[]): Value {
  if ('content' in value) return { ...value, content: mapPatterns(value.content, change) };
  if ('patterns' in value && value.patterns) return { ...value, patterns: change(value.patterns) };
  return value;
}
