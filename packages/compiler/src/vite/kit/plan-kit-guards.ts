import { relative } from 'node:path';
import { printPattern, type Spelling } from '@glossa/core/internal';
import { createRouting } from '@glossa/core/routing';
import { ProjectError } from '../../project/project-error.ts';
import { type GuardPlan, planGuards } from '../../site/guards/plan-guards.ts';
import { type Place, type ResolveImport, readSiteCode } from '../../site/guards/site-code.ts';
import type { KitSite } from './describe-site.ts';
import type { Kit } from './read-kit.ts';

export interface GuardSettings {
  root: string;
  resolve: ResolveImport;
  /** The `middlewareUrl` option. */
  fixed: Spelling | undefined;
}

const NO_GUARD = 'If a line guards nothing, end it with `// glossa: no guard`.';

/**
 * Reads `handle`, each `load` and what they import, and says which URL they must be shown for
 * their guards to hold in every locale. Throws where no URL would do.
 */
export async function planKitGuards(
  kit: Kit,
  { routes, routing, pages, pagePaths, folder }: KitSite,
  { root, resolve, fixed }: GuardSettings,
): Promise<GuardPlan & { summary: string }> {
  const scripts = routes.nodes.flatMap(({ files, serverFiles }) => [...serverFiles, ...files]);
  const entries = [kit.hooksFile('server'), ...scripts.filter((file) => /\.[jt]s$/.test(file))];
  const code = await readSiteCode(entries, resolve);
  const site = {
    routing: createRouting(routing),
    pages: pages.flatMap(({ pattern }) => (pattern ? printPattern(pattern) : [])),
    localesAt: (path: string) => (pagePaths.test(encodeURI(path)) ? routing.locales : []),
    linkModule: '@glossa/svelte/kit',
  };
  // Code that was written for a `[locale]` folder expects the locale in the URL.
  const asRouted = folder && !fixed ? planGuards(code, site, 'prefixed') : undefined;
  const plan = asRouted?.open.length === 0 ? asRouted : planGuards(code, site, fixed);

  const show = ({ file, line, text }: Place): string => `${relative(root, file)}:${line} ${text}`;
  const problems = plan.open.map(({ expected, url, rival, ...place }) => {
    const mend = rival
      ? `since ${show(rival)} needs that URL in another form. Write both without the locale, and ask getLocale() for it`
      : `under \`middlewareUrl: '${fixed}'\`. Compare with path(), or leave the setting out`;
    return `${show(place)} tests for ${expected}, and would let ${url} through, ${mend}.`;
  });
  // Code that takes the locale off by itself may be right, and the setting says that it is.
  if (problems.length > 0 && !(fixed && plan.isUnsure)) {
    throw new ProjectError([...problems, NO_GUARD].join('\n'));
  }
  const [first] = plan.order;
  const seen = first === 'unlocalized' ? 'URLs without their locale' : 'URLs with their locale';
  const relation = first === 'unlocalized' ? 'except for' : 'because of';
  const reason = plan.localeTest && plan !== asRouted && !fixed;
  const why = reason ? `, ${relation} ${show(plan.localeTest as Place)}` : '';
  return { ...plan, summary: `Glossa: handle and load see ${seen}${why}.` };
}
