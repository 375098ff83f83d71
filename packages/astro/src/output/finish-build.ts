import { existsSync } from 'node:fs';
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BroadcastChannel, receiveMessageOnPort } from 'node:worker_threads';
import type { AstroConfig, AstroIntegration } from 'astro';
import { hasSitemap } from '../integration/astro-settings.ts';
import { toPosix } from '../integration/find-pages.ts';
import type { PageRoutes } from '../integration/page-routes.ts';
import { createPageTable } from '../links/page-table.ts';
import { linkKey } from '../links/paths.ts';
import { TRANSLATIONS_CHANNEL, type Translations } from '../pages/translations.ts';
import { type BuiltSite, builtFile, findLinks, isAnswered } from './built-site.ts';
import { findLeavingLinks, findWrittenLinks } from './find-leaving-links.ts';
import { localizeNotFound } from './localize-not-found.ts';
import { localizeSitemaps } from './localize-sitemaps.ts';
import { copyToTranslatedPaths, mendSlugs } from './mend-links.ts';
import { listBareUrls, redirectBareLinks } from './redirect-bare-links.ts';

const LINKS_SHOWN = 5;

function list(links: string[]): string {
  const more = links.length > LINKS_SHOWN ? ` and ${links.length - LINKS_SHOWN} more` : '';
  return links.slice(0, LINKS_SHOWN).join(', ') + more;
}

/** Listens to what the pages report while they are built, until the result is asked for. */
function collectTranslations(): () => Map<string, Translations> {
  const byPath = new Map<string, Translations>();
  const add = (pages: Translations[]): void => {
    for (const page of pages)
      for (const path of Object.values(page.paths)) byPath.set(linkKey(path), page);
  };
  const channel = new BroadcastChannel(TRANSLATIONS_CHANNEL);
  channel.onmessage = ({ data }) => add(data);
  channel.unref();
  return () => {
    const next = () => receiveMessageOnPort(channel as never);
    for (let waiting = next(); waiting; waiting = next()) add(waiting.message);
    channel.close();
    return byPath;
  };
}

/** The last touches to a build. It is an integration of its own so that it runs after the sitemap's. */
export function finishBuild(
  routes: PageRoutes,
  detection: BuiltSite['detection'],
  localizesLinks: boolean,
): AstroIntegration {
  const { routing } = routes;
  const sources = new Map<string, string>();
  let translations = () => new Map<string, Translations>();
  let astro: AstroConfig;
  let isStatic = false;
  let answered: RegExp[] = [];

  async function checkLinks(site: BuiltSite, assets: Map<string, URL[]>): Promise<string[]> {
    const { links, pages, hasIslands } = findLinks(site, [...assets.values()].flat());
    const isDead = ({ pathname }: URL) => !builtFile(site, pathname) && !isAnswered(site, pathname);
    const dead = links.filter(({ url }) => isDead(url));
    await mendSlugs(site, dead);
    const copied = routes.isByHand ? copyToTranslatedPaths(site, dead) : [];
    // Behind a 404 page that is rendered on demand, the middleware redirects.
    const needsPages = !routes.isByHand && (isStatic || assets.get('/404')?.length);
    const redirected = needsPages
      ? redirectBareLinks(
          site,
          astro,
          dead.map(({ url }) => url),
        )
      : [];
    // An island can make a plain link in the browser, to any page.
    if (needsPages && localizesLinks && hasIslands && routing.prefix === 'always')
      redirectBareLinks(site, astro, listBareUrls(site, pages).filter(isDead));

    const hasUnbuilt = routes.plan.pages.some(({ isPrerendered }) => !isPrerendered);
    const built = findLeavingLinks(site, links);
    const leaving = built.length === 0 && hasUnbuilt ? findWrittenLinks(site, sources) : built;
    const cure = localizesLinks
      ? '`localizeLinks` leaves islands and code samples alone: make these with path().'
      : 'Set `localizeLinks: true` in glossa(), or make them with path().';
    return [
      leaving.length > 0 && `Links leave their page's locale: ${list(leaving)}. ${cure}`,
      redirected.length > 0 &&
        `Links to ${list(redirected)} go through a redirect. Make them with path() to lead straight to the page.`,
      copied.length > 0 &&
        `The translated paths ${list(copied)} have no route, so their pages were copied there. Move the pages out of the locale folder to build each once.`,
    ].filter((warning) => warning !== false);
  }

  return {
    name: '@glossa/astro/finish',
    hooks: {
      'astro:config:setup': ({ config, command, updateConfig }) => {
        if (localizesLinks || command !== 'build') return;
        const root = fileURLToPath(config.root);
        const filter = { id: { include: /\.(?:astro|mdx?)$/, exclude: /node_modules/ } };
        const handler = (_code: string, id: string): void => {
          if (existsSync(id)) sources.set(id, toPosix(relative(root, id)));
        };
        updateConfig({
          vite: { plugins: [{ name: 'glossa:sources', transform: { filter, handler } }] },
        });
      },
      'astro:routes:resolved': ({ routes: resolved }) => {
        answered = resolved
          .filter(({ type, isPrerendered }) => type === 'redirect' || !isPrerendered)
          .map(({ patternRegex }) => patternRegex);
      },
      'astro:config:done': ({ config, buildOutput }) => {
        astro = config;
        isStatic = buildOutput === 'static';
      },
      'astro:build:start': () => {
        translations = collectTranslations();
      },
      'astro:build:done': async ({ dir, assets, logger }) => {
        const site: BuiltSite = {
          routing,
          detection,
          pageAt: createPageTable(routes.list),
          folder: fileURLToPath(dir),
          origin: URL.parse(astro.site ?? '')?.origin ?? 'http://localhost',
          translations: translations(),
          answered,
        };
        for (const warning of await checkLinks(site, assets))
          logger.fork('@glossa/astro').warn(warning);
        await localizeNotFound(routing, dir, assets);
        if (hasSitemap(astro)) await localizeSitemaps(dir, site, routes);
      },
    },
  };
}
