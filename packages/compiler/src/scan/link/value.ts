import type { Env } from '../flow/frames.ts';
import type { Pattern } from '../flow/pattern.ts';
import type { Expression } from '../summary/expression.ts';

/** Where a namespace is given. It is read when it is needed, since a wrapper's caller may give it. */
export interface Namespace {
  /** Absent for the root. */
  expression?: Expression;
  env?: Env;
  /** The value has been kept beyond the call that made it. */
  isSealed?: boolean;
}

/** A value of Glossa's that is traced through the code. */
export type Traced = { namespace?: Namespace } /** An export of a Glossa package. */ & (
  | { kind: 'api'; name: string }
  /** What `defineMessages` or `colocated` gave. */
  | { kind: 'group'; namespace: Namespace }
  /** A `*.i18n.json` file that is imported. */
  | { kind: 'file'; name: string }
  /** A function that makes a translator for the namespace in its second argument. */
  | { kind: 'factory' }
  /** An i18n instance, a locale store or a request scope. */
  | { kind: 'instance' }
  | { kind: 'translator'; namespace: Namespace; method?: string }
  /** What `sourceText` gave. Without `namespace`, its translator is of unknown origin. */
  | { kind: 'text'; locale?: string; hasOptions?: boolean }
  /** What `accessors` gave, and the path read from it so far. */
  | { kind: 'accessor'; namespace: Namespace; path: Pattern[] }
  /** `t.options`. */
  | { kind: 'options' }
  /** The catalog in those, or with `isRaw` one that is read for its source text. */
  | { kind: 'catalog'; isRaw?: boolean }
);

export function idOf({ namespace, ...rest }: Traced): string {
  const { expression, env, isSealed } = namespace ?? {};
  return `${Object.values(rest)} ${expression?.id} ${env?.id} ${isSealed}`;
}

/** The specifiers of Glossa's own modules. */
export const GLOSSA_MODULE: RegExp =
  /^(?:@glossa\/(?:core|server|react|svelte|astro|next-static|compiler)|virtual:glossa)(?:\/|$)/;

/** The functions that take a namespace first and give a translator. */
export const FACTORY: RegExp =
  /^(?:useTranslations|getTranslations|create(?:React|Rich)?Translator)$/;

/** The exports that have to do with keys. No two packages give one name different meanings. */
const NAMES = `i18n useTranslations getTranslations loadTranslations createGetTranslations
  createTranslator createReactTranslator createI18n createLocaleStore createBrowserStore createStore
  getScope defineMessages colocated accessors withDefault sourceText Message EnumMessage
  createRichTranslator useMessages getMessages defineFormatters TranslationProvider installPassiveLocalization`.split(
  /\s+/,
);

export const GLOSSA_REACT = '\0glossa-react';

/** The components of `GLOSSA_REACT` that run in the browser wherever they are used. */
export const CLIENT_COMPONENT: RegExp = /^(?:Enum)?Message$/;

/** The exports of Glossa's packages, by the ids that `glossaId` gives. */
export const GLOSSA_EXPORTS: Map<string, string[]> = new Map([
  ['\0glossa', NAMES],
  [GLOSSA_REACT, NAMES],
]);

/** The module id for a specifier or a package's name, if it is one of Glossa's own. */
export function glossaId(name: string): string | undefined {
  if (!GLOSSA_MODULE.test(name)) return undefined;
  return name === '@glossa/react' ? GLOSSA_REACT : '\0glossa';
}
