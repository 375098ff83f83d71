// The generated modules that `@glossa/svelte/kit` reads. Its virtual.d.ts has their types.

import type { Spelling } from '@glossa/core/internal';
import { createRouting } from '@glossa/core/routing';
import { detectionOptions } from '../../project/config-options.ts';
import type { ResolvedConfig } from '../../project/project.ts';
import type { GuardPlan } from '../../site/guards/plan-guards.ts';
import { languageRedirectPage } from '../../site/language-redirect-page.ts';
import { listMatches } from '../../site/language-script.ts';
import { builtImport, clientModule, hotImport, settingsCode } from '../browser-code.ts';
import { ENTRY_ID } from '../entry-module.ts';
import type { KitSite } from './describe-site.ts';
import type { Kit } from './read-kit.ts';
import type { RouteSplit } from './split-routes.ts';

export const SITE_ID = `${ENTRY_ID}/kit`;
export const SERVER_ID = `${SITE_ID}/server`;
export const ROUTER_ID = `${SITE_ID}/router`;
export const GUARDS_ID = `${SITE_ID}/guards`;
export const FILES_PREFIX = `${SITE_ID}/files/`;
/** For code that the plugin writes into any file, which may not be able to resolve the package. */
export const RUNTIME_ID = `${SITE_ID}/runtime`;
export const NAVIGATION_ID = `${SITE_ID}/navigation`;
export const REDIRECT_ID = `${SITE_ID}/redirect`;

export const STATIC_MODULES: Record<string, string> = {
  [RUNTIME_ID]: `export * from '@glossa/svelte/internal';`,
  [REDIRECT_ID]: `export * from '@sveltejs/kit';\nexport { redirect } from '@glossa/svelte/internal';`,
  [NAVIGATION_ID]: `export * from '$app/navigation';\nexport { goto } from '@glossa/svelte/internal';`,
};

const quote = JSON.stringify;

export const messagesFolder = ({ appDir }: Kit): string => `${appDir}/immutable/messages/`;

/** What SvelteKit 3 renamed. */
function versionCode({ major }: Kit): string {
  const [refresh, replace, stay, environment] =
    major < 3
      ? ['invalidateAll', 'replaceState', { noScroll: true, keepFocus: true }, 'environment']
      : ['refreshAll', 'replace', { reset: false }, 'env'];
  const options = { refresh: { [refresh]: true }, replace: { [replace]: true }, stay };
  return `export { building } from '$app/${environment}';
export { ${refresh} as refresh } from '$app/navigation';
export const gotoOptions = ${quote(options)};`;
}

export interface SiteSettings {
  isBrowser: boolean;
  isDev: boolean;
  localizesLinks: boolean;
  /** The URL that a `load` in the browser sees. */
  spelling: Spelling | undefined;
}

export function siteModule(
  kit: Kit,
  { routing, pagePaths, folder, hasStaticPages, hasAlternates }: KitSite,
  config: ResolvedConfig,
  { isBrowser, isDev, localizesLinks, spelling }: SiteSettings,
): string {
  const { routes, pathnames, domains, prefixes } = routing;
  const isTranslated = Object.values(routes ?? {}).some((paths) => typeof paths !== 'string');
  const hasTables = [pathnames, domains, prefixes, routing.slugs].some(
    (table) => Object.keys(table ?? {}).length > 0,
  );
  const router =
    isBrowser && !isTranslated && !hasTables
      ? 'export const router = undefined;'
      : `import { match, path, prefixAt } from ${quote(ROUTER_ID)};
export const router = { match, path, prefixAt };`;
  // The router has the tables.
  const { locales, defaultLocale, prefix, base, origin, trailingSlash } = routing;
  const options = isBrowser
    ? { locales, defaultLocale, prefix, base, origin, trailingSlash }
    : routing;
  const open =
    isDev && isBrowser
      ? `${hotImport(FILES_PREFIX, config.locales)}
export function openMessageFiles(hashes, onEdit) {
  const files = createMessageFiles(settingsOf, importFile);
  follow(files, onEdit);
  return files;
}`
      : `export const openMessageFiles = (hashes) =>
  createMessageFiles(settingsOf, ${builtImport(`${kit.assetsUrl}/${messagesFolder(kit)}`)});`;
  const { outside, ...param } = folder ?? {};
  return `import { createMessageFiles } from ${clientModule()};
export { insist, matchByTable } from ${clientModule()};
${router}
${versionCode(kit)}

export const routingOptions = ${quote(options)};
export const pagePaths = ${pagePaths};
export const folder = ${folder && `{ ...${quote(param)}, outside: ${outside} }`};
export const localizesLinks = ${localizesLinks};
export const hasStaticPages = ${hasStaticPages};
export const hasAlternates = ${isDev || hasAlternates};
${isBrowser ? `export const spellingOf = () => ${quote(spelling)};` : `export * from ${quote(GUARDS_ID)};`}

const { locales } = routingOptions;
${settingsCode(config)}
${open}
`;
}

export function guardsModule({ order, conditions }: GuardPlan, { base }: Kit): string {
  if (order.length === 1) return `export const spellingOf = () => ${quote(order[0])};`;
  const tests = conditions.map((expressions) => `[${expressions}]`);
  return `import { chooseSpelling } from '@glossa/core/internal';
export const spellingOf = (paths) =>
  chooseSpelling(${quote(order)}, [${tests}], paths(), ${quote(base)}) ?? 'unlocalized';`;
}

export function serverModule(
  { routing, pages }: KitSite,
  config: ResolvedConfig,
  { byRoute, notFound }: RouteSplit,
  hashes: string[],
  isDev: boolean,
): string {
  const { locales, localeAliases = {} } = config;
  const targets = new Map(locales.map((locale, index) => [locale, `/__glossa_${index}__`]));
  const redirectPage = languageRedirectPage(createRouting(routing), { ...config, targets });
  const loaders = locales.map(
    (name) => `[${quote(name)}, () => import(${quote(FILES_PREFIX + name)})]`,
  );
  return `export { i18n } from ${quote(ENTRY_ID)};

export const detection = ${quote({ ...detectionOptions(config), localeAliases })};
export const prerendered = new Set(${quote(pages.filter(({ isPrerendered }) => isPrerendered).map(({ page }) => page.id))});
export const filesByRoute = new Map(${quote([...byRoute])});
export const notFoundFiles = ${quote(notFound)};
export const hashes = ${quote(hashes)};
export const matches = ${quote([...listMatches(locales), ...Object.entries(localeAliases)])};

const loaders = new Map([${isDev ? '' : loaders}]);
export const loadFiles = async (locale) => (await loaders.get(locale)?.())?.default;

export const languageRedirectPage = (paths) =>
  ${quote(redirectPage)}.replace(/\\/__glossa_(\\d+)__/g, (_, index) => paths[index]);
`;
}
