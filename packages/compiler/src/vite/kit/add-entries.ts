import { paramNames, printPattern } from '@glossa/core/internal';
import { createRouting } from '@glossa/core/routing';
import type { ResolvedConfig } from '../../project/project.ts';
import { describeSite } from './describe-site.ts';
import { type Kit, usesKitHooks } from './read-kit.ts';

/**
 * SvelteKit starts to prerender from the routes that have no param, and so from none in a `[locale]`
 * folder. This adds each locale's URL of the pages that have no other param, crawled or not.
 */
export function addEntries(kit: Kit, config: ResolvedConfig): void {
  if (!kit.entries?.includes('*') || !usesKitHooks(kit) || config.domains) return;
  const { pages, routing } = describeSite(kit, config);
  const { path: linkTo } = createRouting({ ...routing, base: undefined });
  for (const { pattern, isPrerendered } of pages) {
    if (!pattern || paramNames(pattern).length > 0 || !isPrerendered) continue;
    const path = (printPattern(pattern) || '/') as `/${string}`;
    const links = config.locales.map((locale) => decodeURI(linkTo(path, { locale })));
    kit.entries.push(...links, ...(path === '/' ? [path] : []));
  }
}
