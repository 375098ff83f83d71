import { AsyncLocalStorage } from 'node:async_hooks';
import type { BaseTranslator, I18n, TranslationSource } from '@glossa/core';
import type { RouteMatch, Routing } from '@glossa/core/routing';

/** An `I18n` whatever its catalogs and locales, registered or not. */
export interface AnyI18n extends Omit<I18n<unknown, string>, 'load' | 'get'> {
  load(locale?: string, namespaces?: string | readonly string[]): Promise<ScopedTranslator>;
}

/** A translator whatever its catalog. */
export type ScopedTranslator = Pick<BaseTranslator, 'locale' | 'options'>;

/** What the code of one request or job can reach. Integrations keep their state under symbols. */
export interface Scope {
  t?: ScopedTranslator | undefined;
  /** The request as it arrived, before the rewrite. */
  request?: Request | undefined;
  routing?: Routing | undefined;
  i18n?: AnyI18n | undefined;
  match?: RouteMatch | undefined;
  /** The name of the detection strategy that chose the locale, or `default`. */
  strategy?: string | undefined;
  [state: symbol]: unknown;
}

// On globalThis, because a development server may load this module more than once.
const STORAGE = Symbol.for('glossa.scope');
const SOURCE = Symbol.for('glossa.source');
const shared = globalThis as {
  [STORAGE]?: AsyncLocalStorage<Scope>;
  [SOURCE]?: TranslationSource;
};

function openStorage(): AsyncLocalStorage<Scope> {
  // The React and Svelte adapters read this when they have no provider.
  shared[SOURCE] ??= { subscribe: () => () => {}, getOptions: () => getScope()?.t?.options };
  shared[STORAGE] ??= new AsyncLocalStorage();
  return shared[STORAGE];
}

/** For integrations: the current scope, if there is one. */
export function getScope(): Scope | undefined {
  return shared[STORAGE]?.getStore();
}

/** For integrations: runs a function in a new scope, which starts as a copy of the current one. */
export function runInScope<Result>(scope: Scope, run: (scope: Scope) => Result): Result {
  const inner = { ...getScope(), ...scope };
  return openStorage().run(inner, run, inner);
}

/**
 * For integrations that cannot wrap the work: opens a scope for the rest of the current async task.
 * Prefer `runInScope`; workerd has no way to do this.
 */
export function enterScope(scope: Scope): void {
  openStorage().enterWith({ ...getScope(), ...scope });
}
