import { relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ProjectError } from '@glossa/compiler';
import { parsePattern } from '@glossa/core/internal';
import type { Routing } from '@glossa/core/routing';
import type { AstroConfig, InjectedRoute, IntegrationResolvedRoute, RouteData } from 'astro';
import { announceRoute } from '../astro-internals/asking-route.ts';
import { makeOwnRoute, retireRoute, toEntrypoint } from '../astro-internals/edit-route.ts';
import { createPageTable, type PageList } from '../links/page-table.ts';
import { withoutLocaleParam } from '../request/astro-request.ts';
import { findPages, type PageFile, pagesFolder, toPosix } from './find-pages.ts';
import { listForeign, listPublicPaths, listUnmounted } from './list-unmounted.ts';
import type { GlossaOptions } from './options.ts';
import { type PagePlan, planPages, routesByHand } from './plan-pages.ts';
import { runtimeFile } from './runtime-file.ts';

const NO_PAGE = runtimeFile('no-page');

/** Mounts each page file under its pattern in every locale. */
export class PageRoutes {
  readonly routing: Routing;
  readonly folder: string;
  files: PageFile[] = [];
  plan: PagePlan = { pages: [], byFile: new Map(), mounts: new Map(), taken: new Set() };
  isByHand = false;
  /** Whether `/` is Glossa's to answer, with a redirect to a locale. */
  ownsRoot = false;

  readonly #astro: AstroConfig;
  readonly #root: string;
  readonly #options: GlossaOptions;
  readonly #inject: (route: InjectedRoute) => void;
  /** An injected route cannot be taken back, but it can be pointed at another file. */
  readonly #entrypoints = new Map<string, string>();
  #unmounted: PageList = { pages: [], shared: [] };
  #publicPaths: string[] = [];
  /** Other integrations' routes, and Astro's own. */
  #foreign: PageList = { pages: [], shared: [] };
  /** Whether no file makes a route at `/`, so that the middleware needs one to answer there. */
  #needsRoot = false;
  #hasHome = false;
  #rootStandIn: RouteData | undefined;

  constructor(
    routing: Routing,
    astro: AstroConfig,
    options: GlossaOptions,
    inject: (route: InjectedRoute) => void,
  ) {
    this.routing = routing;
    this.folder = pagesFolder(astro);
    this.#astro = astro;
    this.#root = fileURLToPath(astro.root);
    this.#options = options;
    this.#inject = inject;
  }

  /** What is at each path of the site. */
  get list(): PageList {
    const { pages, shared } = this.#unmounted;
    return {
      pages: [...this.plan.pages, ...pages, ...this.#foreign.pages],
      shared: [...shared, ...this.#foreign.shared, ...this.#publicPaths],
    };
  }

  /** The patterns of the pages that have asked to keep one URL. */
  get optedOut(): string[] {
    const pages = this.files.filter(({ isExcluded, isEndpoint }) => isExcluded && !isEndpoint);
    return pages.map(({ pattern }) => pattern);
  }

  /** Reads `src/pages`, and brings the injected routes in line with it. */
  refresh(): void {
    const { redirects, i18n } = this.#astro;
    const { exclude, enabled = true } = this.#options;
    const { routing } = this;
    const files = findPages(this.#astro, exclude);
    this.files = files;
    this.isByHand = routesByHand(files, routing, !!i18n);

    const isMounting = enabled && !this.isByHand;
    const others = files.filter(({ isLocalized }) => !isLocalized || !isMounting);
    const taken = new Set([...others.map(({ pattern }) => pattern), ...Object.keys(redirects)]);
    const earlier = new Map(this.plan.pages.map((page) => [page.pattern, page.isPrerendered]));
    this.plan = planPages(isMounting ? files : [], routing, taken);
    for (const page of this.plan.pages) page.isPrerendered = earlier.get(page.pattern);
    this.#unmounted = listUnmounted(others, routing);
    this.#unmounted.shared.push(...Object.keys(redirects));
    const pageAt = createPageTable({
      pages: [...this.plan.pages, ...this.#unmounted.pages],
      shared: [],
    });
    this.#hasHome = !!pageAt('/');
    this.#publicPaths = listPublicPaths(this.#astro).filter((path) => pageAt(path));

    const hasBareRoot = files.some(
      ({ pattern }) => withoutLocaleParam(pattern) === '/' && parsePattern(pattern)[0]?.isRest,
    );
    const hasHome = this.isByHand ? !hasBareRoot : this.#hasHome;
    this.ownsRoot = enabled && routing.prefix === 'always' && !taken.has('/') && hasHome;
    this.#needsRoot = this.ownsRoot && !files.some(({ pattern }) => pattern === '/');
    this.#mount();
  }

  #mount(): void {
    const byFile = new Map(
      Array.from(this.plan.byFile.keys(), (file) => [file, toEntrypoint(file)]),
    );
    const wanted = new Map<string, string | undefined>();
    for (const [mount, { pattern, file }] of this.plan.mounts) {
      if (mount !== pattern) wanted.set(mount, byFile.get(file));
    }
    if (this.#needsRoot) wanted.set('/', NO_PAGE);
    for (const pattern of new Set([...this.#entrypoints.keys(), ...wanted.keys()])) {
      const entrypoint = { toString: () => this.#entrypoints.get(pattern) } as unknown as URL;
      if (!this.#entrypoints.has(pattern)) this.#inject({ pattern, entrypoint });
      this.#entrypoints.set(pattern, wanted.get(pattern) ?? NO_PAGE);
    }
  }

  #fileOf(component: string): string {
    return toPosix(resolve(this.#root, component));
  }

  /** Corrects one of Astro's routes, in `astro:route:setup`. */
  adjust(route: RouteData): void {
    if (route.type === 'redirect') return;
    const file = this.#fileOf(route.component);
    const isInjected = route.origin === 'external' && this.#entrypoints.has(route.route);
    const served = this.plan.byFile.get(file);

    if (isInjected && file === NO_PAGE) {
      if (route.route !== '/' || !this.#needsRoot) this.#retire(route);
      else this.#rootStandIn = Object.assign(route, { type: 'page', isIndex: true });
    }
    if (!served || (route.origin === 'external' && !isInjected)) return;

    const isErrorPage = served.page === '/404';
    // Without prefixes the switcher's links match no route. A prerendered 404 page would answer
    // them before any middleware ran, and in one language.
    if (isErrorPage && this.routing.prefix === 'never' && this.routing.locales.length > 1)
      route.prerender = false;
    if (route.prerender && !isErrorPage) this.#requireDistinctUrls(route.component);
    if (isInjected) makeOwnRoute(route, served.isIndex, served.isEndpoint);
    announceRoute(route);

    const mounted = this.plan.mounts.get(route.route);
    // A feed stays where its readers know it, since they follow no page that redirects.
    const isKept =
      route.route === '/404' ||
      (route.route === '/' && this.ownsRoot) ||
      (served.isEndpoint && route.params.length === 0);
    const isEntrance = !mounted && (!route.prerender || isKept);
    if (mounted !== served && !isEntrance) this.#retire(route);
    // On demand, the one 404 page reads the locale from the URL.
    else if (isInjected && isErrorPage && !route.prerender) this.#retire(route);
  }

  /** Takes note of the routes that the site has in the end, in `astro:routes:resolved`. */
  settle(resolved: IntegrationResolvedRoute[]): void {
    const foreign = resolved.filter(({ origin, entrypoint }) => {
      const file = this.#fileOf(entrypoint);
      const isOurs = file === NO_PAGE || this.plan.byFile.has(file);
      return origin !== 'project' && !isOurs;
    });
    this.#foreign = listForeign(foreign, this.routing, this.#astro);
    const onDemand = new Set(
      resolved.flatMap((route) => (route.isPrerendered ? [] : route.pattern)),
    );
    for (const page of this.plan.pages)
      page.isPrerendered = !page.mounts?.some((mount) => onDemand.has(mount));

    const isTaken = foreign.some(({ pattern, patternRegex }) =>
      this.#hasHome ? pattern === '/' : patternRegex.test('/'),
    );
    if (!isTaken) return;
    this.ownsRoot = false;
    if (this.#rootStandIn) this.#retire(this.#rootStandIn);
  }

  #requireDistinctUrls(component: string): void {
    const { prefix, options, locales } = this.routing;
    const setting = options.domains ? '`domains`' : prefix === 'never' && "`prefix: 'never'`";
    if (!setting || locales.length === 1) return;
    throw new ProjectError(
      `${component} is prerendered, but with ${setting} one file cannot answer for every locale. Use \`output: 'server'\` with an adapter, or give the locales prefixes with \`prefix: 'as-needed'\`.`,
    );
  }

  #retire(route: RouteData): void {
    retireRoute(route, toPosix(relative(this.#root, NO_PAGE)));
  }
}
