import { relative, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { ProjectError } from '@glossa/compiler';
import type { Routing } from '@glossa/core/routing';
import type { AstroConfig, InjectedRoute, RouteData } from 'astro';
import { withoutLocaleParam } from '../request/astro-request.ts';
import { findPages, toPosix } from './find-pages.ts';
import type { GlossaOptions } from './options.ts';
import { type PagePlan, planPages, routesByHand } from './plan-pages.ts';

const NO_PAGE = new URL('./no-page.js', import.meta.url);
const MATCHES_NOTHING = /(?!)/;

/** Mounts each page file under its pattern in every locale. */
export class PageRoutes {
  plan: PagePlan = { pages: [], byFile: new Map(), mounts: new Map(), taken: new Set() };
  isByHand = false;
  /** Whether `/` is Glossa's to answer, with a redirect to a locale. */
  ownsRoot = false;

  readonly #routing: Routing;
  readonly #astro: AstroConfig;
  readonly #options: GlossaOptions;
  readonly #inject: (route: InjectedRoute) => void;
  /** An injected route cannot be taken back, but it can be pointed at another file. */
  readonly #entrypoints = new Map<string, URL>();
  /** Whether no file makes a route at `/`, so that the middleware needs one to answer there. */
  #hasRootStandIn = false;
  #retiredCount = 0;
  /** Astro sets its routes up more than once. */
  readonly #warnedFiles = new Set<string>();

  constructor(
    routing: Routing,
    astro: AstroConfig,
    options: GlossaOptions,
    inject: (route: InjectedRoute) => void,
  ) {
    this.#routing = routing;
    this.#astro = astro;
    this.#options = options;
    this.#inject = inject;
  }

  get folder(): string {
    return fileURLToPath(new URL('pages/', this.#astro.srcDir));
  }

  /** Reads `src/pages`, and brings the injected routes in line with it. */
  refresh(): void {
    const { integrations, redirects, i18n } = this.#astro;
    const { exclude, enabled = true } = this.#options;
    const hasMdx = integrations.some(({ name }) => name === '@astrojs/mdx');
    const files = findPages(this.folder, { exclude, hasMdx });
    this.isByHand = routesByHand(files, this.#routing, !!i18n);

    const isMounting = enabled && !this.isByHand;
    const others = files.filter(({ isLocalized }) => !isLocalized || !isMounting);
    const taken = new Set([...others.map(({ pattern }) => pattern), ...Object.keys(redirects)]);
    this.plan = planPages(isMounting ? files : [], this.#routing, taken);
    const hasBareRoot =
      this.isByHand && files.some(({ pattern }) => /^\/\[\.\.\.\w+\]$/.test(pattern));
    this.ownsRoot = enabled && this.#routing.prefix === 'always' && !taken.has('/') && !hasBareRoot;

    const wanted = new Map<string, string>();
    for (const [mount, { pattern, file }] of this.plan.mounts) {
      if (mount !== pattern) wanted.set(mount, pathToFileURL(file).href);
    }
    this.#hasRootStandIn = this.ownsRoot && !files.some(({ pattern }) => pattern === '/');
    if (this.#hasRootStandIn) wanted.set('/', NO_PAGE.href);
    for (const pattern of wanted.keys()) {
      if (this.#entrypoints.has(pattern)) continue;
      const entrypoint = new URL(NO_PAGE);
      this.#entrypoints.set(pattern, entrypoint);
      this.#inject({ pattern, entrypoint });
    }
    for (const [pattern, entrypoint] of this.#entrypoints) {
      entrypoint.href = wanted.get(pattern) ?? NO_PAGE.href;
    }
  }

  /** Corrects one of Astro's routes, in `astro:route:setup`. */
  adjust(route: RouteData, warn: (text: string) => void): void {
    if (route.type === 'redirect') return;
    const file = toPosix(resolve(fileURLToPath(this.#astro.root), route.component));
    const isInjected = route.origin === 'external' && this.#entrypoints.has(route.route);
    const served = this.plan.byFile.get(file);

    if (isInjected && file === toPosix(fileURLToPath(NO_PAGE))) {
      if (route.route === '/' && this.#hasRootStandIn)
        Object.assign(route, { type: 'page', isIndex: true });
      else this.#retire(route);
    }
    if (this.isByHand && route.prerender && route.type === 'page') this.#checkRewrite(route, warn);
    if (!served || (route.origin === 'external' && !isInjected)) return;

    const isErrorPage = served.page === '/404';
    // Without prefixes the switcher's links match no route. A prerendered 404 page would answer
    // them before any middleware ran, and in one language.
    if (isErrorPage && this.#routing.prefix === 'never' && this.#routing.locales.length > 1)
      route.prerender = false;
    if (route.prerender && !isErrorPage) this.#requireDistinctUrls(route.component);
    // Astro takes an injected Markdown page for an endpoint, and no injected page for an index.
    if (isInjected)
      Object.assign(route, { type: 'page', origin: 'project', isIndex: served.isIndex });

    const mounted = this.plan.mounts.get(route.route);
    const isEntrance =
      !mounted &&
      (!route.prerender || route.route === '/404' || (route.route === '/' && this.ownsRoot));
    if (mounted !== served && !isEntrance) this.#retire(route);
    // On demand, the one 404 page reads the locale from the URL.
    else if (isInjected && isErrorPage && !route.prerender) this.#retire(route);
  }

  #checkRewrite({ route, component }: RouteData, warn: (text: string) => void): void {
    const page = withoutLocaleParam(route);
    const translated =
      page &&
      this.#routing.patterns(page).find(({ pattern }) => page !== '/' && !pattern.endsWith(page));
    if (!translated || this.#warnedFiles.has(component)) return;
    this.#warnedFiles.add(component);
    warn(
      `${component} is prerendered, so no file is written for ${translated.pattern}. Move the pages out of the locale folder, or render this one on demand.`,
    );
  }

  #requireDistinctUrls(component: string): void {
    const { prefix, options } = this.#routing;
    const setting = options.domains ? '`domains`' : prefix === 'never' && "`prefix: 'never'`";
    if (!setting || this.#routing.locales.length === 1) return;
    throw new ProjectError(
      `${component} is prerendered, but with ${setting} one file cannot answer for every locale. Use \`output: 'server'\` with an adapter, or give the locales prefixes with \`prefix: 'as-needed'\`.`,
    );
  }

  /** Leaves a route in Astro's list that no URL matches and that builds no file. */
  #retire(route: RouteData): void {
    Object.assign(route, {
      route: `/_glossa/retired/${this.#retiredCount++}`,
      type: 'endpoint',
      pattern: MATCHES_NOTHING,
      pathname: undefined,
      prerender: true,
      component: toPosix(relative(fileURLToPath(this.#astro.root), fileURLToPath(NO_PAGE))),
    } satisfies Partial<RouteData>);
  }
}
