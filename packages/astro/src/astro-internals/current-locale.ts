import { getScope } from '@glossa/server/internal';
import { getPageState } from '../request/page-state.ts';

const corrected = new WeakSet<object>();

/** Makes `currentLocale` tell Glossa's locale. Astro works it out only from its own `i18n`. */
export function correctLocale(context: { currentLocale: string | undefined }): void {
  const locale = getScope()?.t?.locale;
  if (!locale || corrected.has(context)) return;
  corrected.add(context);
  if (!getPageState()?.isMounted && context.currentLocale !== undefined) return;
  Object.defineProperty(context, 'currentLocale', {
    configurable: true,
    enumerable: true,
    get: () => getScope()?.t?.locale ?? locale,
  });
}

/** Stands in for `$$result.createAstro`. The `Astro` objects of one page share their prototype. */
export function createAstro(
  result: { createAstro(...parameters: unknown[]): object },
  ...parameters: unknown[]
): object {
  const astro = result.createAstro(...parameters);
  correctLocale(Object.getPrototypeOf(astro));
  return astro;
}
