import { paramNames, printPattern } from '@glossa/core/internal';
import { createRouting } from '@glossa/core/routing';
import { readPageOption } from '../../build/kit-routes.ts';
import type { ResolvedConfig } from '../../project/project.ts';
import { describeSite } from './describe-site.ts';
import { type Kit, usesKitHooks } from './read-kit.ts';

/**
 * SvelteKit starts to prerender from the routes that have no param, and so from none in a `[locale]`
 * folder. This adds those in the default locale, whose pages lead it to the others.
 */
export function addEntries(kit: Kit, config: ResolvedConfig): void {
  if (!kit.entries?.includes('*') || !usesKitHooks(kit)) return;
  const { folder, pages, routing } = describeSite(kit, config);
  const { path: linkTo } = createRouting({ ...routing, base: undefined, domains: undefined });
  for (const { page, pattern } of folder ? pages : []) {
    const prerender = readPageOption(page.branch, 'prerender');
    if (!pattern || paramNames(pattern).length > 0 || !prerender || prerender === 'false') continue;
    const path = (printPattern(pattern) || '/') as `/${string}`;
    kit.entries.push(decodeURI(linkTo(path)), ...(path === '/' ? [path] : []));
  }
}
