import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ProjectError } from '@glossa/compiler';
import {
  type GuardPlan,
  type OpenGuard,
  type Place,
  planGuards,
  readSiteCode,
  type SiteCode,
} from '@glossa/compiler/internal';
import { parsePattern, startsWithParam } from '@glossa/core/internal';
import type { AstroConfig } from 'astro';
import type { PlanMiddleware } from '../astro-internals/middleware-plugin.ts';
import { createPageTable } from '../links/page-table.ts';
import { toPosix } from './find-pages.ts';
import type { GlossaOptions } from './options.ts';
import type { PageRoutes } from './page-routes.ts';

export const LINK_MODULE = '@glossa/astro/routing';

const NO_GUARD = 'If a line guards nothing, end it with `// glossa: no guard`.';
const NO_PAGES = /^\/(?:api(?:\/|$)|[_.])/;
const FROZEN = "holds one locale's URL for good, so the other locales would get past it.";

interface Log {
  info(text: string): void;
  warn(text: string): void;
}

/** The module that Astro hands every request to, before any middleware. */
function fetchFile(astro: AstroConfig): string | undefined {
  // Astro 6 has it as an experiment, under another name.
  const { advancedRouting: early } = astro.experimental as { advancedRouting?: object };
  const { fetchFile: name } = early ? { fetchFile: 'app', ...early } : astro;
  return name ? toPosix(fileURLToPath(astro.srcDir)) + name : undefined;
}

/** Reads a site's middleware and fetch handler, and stops the build where a guard would open. */
export function checkGuards(
  astro: AstroConfig,
  routes: PageRoutes,
  { middlewareUrl }: GlossaOptions,
  log: Log,
): PlanMiddleware {
  const nameOf = (file: string): string => toPosix(relative(fileURLToPath(astro.root), file));
  const show = ({ file, line, text }: Place): string => `${nameOf(file)}:${line} ${text}`;
  const slips = (guard: OpenGuard): string =>
    `${show(guard)} tests for ${guard.expected}, and would let ${guard.url} through`;

  function plan(code: SiteCode, fixed: typeof middlewareUrl, hasRequest: boolean): GuardPlan {
    const pageAt = createPageTable(routes.list);
    const site = {
      routing: routes.routing,
      pages: routes.plan.pages.map(({ pattern }) => pattern),
      localesAt(path: string) {
        const page = pageAt(path) || undefined;
        if (!page?.mounts) return [];
        // `/[...slug]` fits every path, also those that no guard of a page is about.
        const fitsAll = startsWithParam(parsePattern(page.pattern));
        const isMoot = NO_PAGES.test(path) || (!hasRequest && page.isPrerendered);
        return fitsAll && isMoot ? [] : page.locales;
      },
      linkModule: LINK_MODULE,
    };
    return planGuards(code, site, fixed, hasRequest);
  }

  function checkFetch(code: SiteCode): string[] {
    const [file] = code.files;
    const calls = (name: string): boolean =>
      ['astro/hono', 'astro/fetch'].some((from) => code.callsOf(name, from).length > 0);
    if (file && calls('pages') && !calls('middleware') && !calls('astro')) {
      return [
        `${nameOf(file)} calls pages() without middleware(), which gives each page its locale. Add middleware() before it.`,
      ];
    }
    if (routes.plan.pages.length === 0) return [];
    const { open, frozen } = plan(code, 'public', false);
    const cure =
      'This code runs before Glossa, and sees public URLs. Move the guard to src/middleware, name the URL of every locale, or `exclude` the pages in glossa().';
    return [
      ...open.map((guard) => `${slips(guard)}. ${cure}`),
      ...frozen.map((call) => `${show(call)} ${FROZEN} ${cure}`),
    ];
  }

  function checkMiddleware({ open, frozen, isUnsure }: GuardPlan): string[] {
    const problems = open.map((guard) =>
      guard.rival
        ? `${slips(guard)}, since ${show(guard.rival)} needs that URL in another form. Write both without the locale, and ask getLocale() for it; or set \`middlewareUrl\` in glossa().`
        : `${slips(guard)} under \`middlewareUrl: '${middlewareUrl}'\`. Compare with path(), or leave the setting out.`,
    );
    // Code that takes the locale off by itself may be right, and the setting says that it is.
    const isTrusted = middlewareUrl && isUnsure;
    if (isTrusted) for (const problem of problems) log.warn(`${problem} ${NO_GUARD}`);
    return [
      ...(isTrusted ? [] : problems),
      ...frozen.map((call) => `${show(call)} ${FROZEN} Call path() inside the middleware.`),
    ];
  }

  function describe({ order: [spelling], localeTest }: GuardPlan): string {
    const isPublic = spelling === 'public';
    const seen = isPublic ? 'public URLs, with their locale' : 'URLs without their locale';
    const reason =
      localeTest &&
      !middlewareUrl &&
      `${isPublic ? 'because of' : 'except for'} ${show(localeTest)}`;
    return `Middleware sees ${seen} (middlewareUrl: '${spelling}')${reason ? `, ${reason}` : ''}.`;
  }

  return async (entries, resolve) => {
    const handler = fetchFile(astro);
    const fetchCode = await readSiteCode([handler && (await resolve(handler))], resolve);
    const code = await readSiteCode(entries, resolve);
    const files = new Set([...code.files, ...fetchCode.files]);
    const found =
      routes.plan.pages.length > 0 && entries.length > 0
        ? plan(code, middlewareUrl, true)
        : undefined;
    const problems = [...checkFetch(fetchCode), ...(found ? checkMiddleware(found) : [])];
    if (problems.length > 0) throw new ProjectError([...problems, NO_GUARD].join('\n'));
    if (found && code.files.size > 0) log.info(describe(found));
    return { order: found?.order ?? [], conditions: found?.conditions ?? [], files };
  };
}
