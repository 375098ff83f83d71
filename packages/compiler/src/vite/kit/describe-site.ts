import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { adoptPages, type Pattern, type PatternSegment, parseSegment } from '@glossa/core/internal';
import type { RoutingOptions } from '@glossa/core/routing';
import {
  type KitNode,
  type KitPage,
  type KitRoutes,
  readKitRoutes,
  readPageOption,
} from '../../build/kit-routes.ts';
import { routingOptions } from '../../project/config-options.ts';
import type { ResolvedConfig } from '../../project/project.ts';
import type { Kit } from './read-kit.ts';

/** A SvelteKit app's routes, as far as they bear on locales. */
export interface KitSite {
  routes: KitRoutes;
  routing: RoutingOptions & { defaultLocale: string };
  /** The pages that get a URL in each locale, and their patterns where Glossa's syntax can say them. */
  pages: { page: KitPage; pattern: Pattern | undefined; isPrerendered: boolean }[];
  /** Fits their paths, and no endpoint or static file. */
  pagePaths: RegExp;
  folder: { param: string; isOptional: boolean; outside: RegExp } | undefined;
  /** Whether some page may be one file for all visitors: prerendered, or a fallback. */
  hasStaticPages: boolean;
  /** `false` where the root layout plainly turns Glossa's hreflang links off. */
  hasAlternates: boolean;
}

/** A folder of a route. `[[page]]` is optional. */
interface Step extends PatternSegment {
  isOptional: boolean;
}

const LOCALE_PARAM = /^(?:locale|lang|language|lng)$/;
const ANY_TEXT = { texts: ['', ''], names: [''], isRest: false };

function stepsOf(id: string): Step[] {
  const folders = id.split('/').filter((name) => name && !/^\(.*\)$/.test(name));
  return folders.map((name) => {
    const isOptional = !parseSegment(name) && !!parseSegment(name.slice(1, -1));
    return { ...(parseSegment(isOptional ? name.slice(1, -1) : name) ?? ANY_TEXT), isOptional };
  });
}

const isFixed = (step: Step | undefined): boolean => !step?.names.length;
const isLocale = (step: Step | undefined): step is Step =>
  !!step && !step.isRest && !step.texts.join('') && LOCALE_PARAM.test(step.names[0] ?? '');
const escapeText = (text: string): string => encodeURI(text).replace(/[$()*+.?^|]/g, '\\$&');

/** The source of a regular expression for the encoded paths that fit. */
function sourceOf(steps: Step[]): string {
  const parts = steps.map(({ texts, isRest, isOptional }) => {
    const part = `/${texts.map(escapeText).join(isRest ? '.*' : '[^/]+')}`;
    return isOptional || (isRest && !texts.join('')) ? `(?:${part})?` : part;
  });
  return parts.join('');
}

const whole = (sources: string[]): string => `(?:${[...new Set(sources)].join('|')})/?$`;

function listStaticFiles({ staticFolder }: Kit): string[] {
  if (!existsSync(staticFolder)) return [];
  const files = readdirSync(staticFolder, { recursive: true, encoding: 'utf8' });
  return files.filter(extname).map((file) => encodeURI(`/${file.replaceAll('\\', '/')}`));
}

/**
 * A browser gets this, so it is short: the first segments of the pages, less what else lies below
 * those. A path that fits and is no page would be a 404 in any locale.
 */
function pagePathsOf(pages: Step[][], others: Step[][], kit: Kit): RegExp {
  const isOpen = pages.some(([first]) => !isFixed(first));
  const starts = [...new Set(pages.map((steps) => sourceOf(steps.slice(0, 1)) || '/$'))];
  const source = isOpen ? '/' : `(?:${starts.join('|') || '$.'})(?![^/])`;
  const fits = (path: string): boolean => new RegExp(`^${source}`).test(path);
  const exampleOf = (steps: Step[]): string =>
    encodeURI(`/${steps.map(({ texts }) => texts.join('0')).join('/')}`);
  const hidesPage = (steps: Step[]): boolean =>
    !steps.every(isFixed) &&
    pages.some((page) => new RegExp(`^${whole([sourceOf(steps)])}`).test(exampleOf(page)));
  const excluded = [
    ...others.filter((steps) => fits(exampleOf(steps)) && !hidesPage(steps)).map(sourceOf),
    ...listStaticFiles(kit)
      .filter(fits)
      .map((file) => `.*${escapeText(extname(file))}`),
    ...(isOpen ? [`/${escapeText(kit.appDir)}/.*`] : []),
  ];
  return new RegExp(`^${excluded.length > 0 ? `(?!${whole(excluded)})` : ''}${source}`);
}

function mayPrerender({ files, serverFiles }: KitNode): boolean {
  return [...files, ...serverFiles].some((file) =>
    /prerender|export\s*\*/.test(readFileSync(file, 'utf8')),
  );
}

function turnsAlternatesOff({ id, files }: KitNode): boolean {
  const tags = files.flatMap((file) => readFileSync(file, 'utf8').match(/<Glossa\b[^>]*/g) ?? []);
  return id === '/+layout' && tags.length === 1 && /\salternates=\{false\}/.test(`${tags}`);
}

export function describeSite(kit: Kit, config: ResolvedConfig): KitSite {
  const routes = readKitRoutes(kit.routesFolder);
  const pageIds = routes.pages.map(({ id }) => id);
  const param = pageIds.map((id) => stepsOf(id)[0]).find(isLocale);
  const isInside = (id: string): boolean => !param || isLocale(stepsOf(id)[0]);
  const ownSteps = (id: string): Step[] => stepsOf(id).slice(param ? 1 : 0);

  const inside = routes.pages.filter(({ id }) => isInside(id));
  const pages = inside.map((page) => {
    const steps = ownSteps(page.id).filter(({ isOptional }) => !isOptional);
    const pattern = steps.some(({ names }) => names.includes('')) ? undefined : steps;
    const isPrerendered = /^(?:true|auto)$/.test(readPageOption(page.branch, 'prerender') ?? '');
    return { page, pattern, isPrerendered };
  });
  // A route that starts with a param would leave nothing for the folder.
  const outside = [...pageIds, ...routes.endpoints]
    .filter((id) => !isInside(id))
    .map(stepsOf)
    .filter(([first]) => isFixed(first));
  const endpoints = routes.endpoints.filter((id) => isInside(id) && !pageIds.includes(id));
  const shapes = new Set(inside.map(({ id }) => sourceOf(ownSteps(id))));
  // A page at `/` beside the folder is there to lead into it, so a link to `/` may go straight in.
  const others = [...outside.filter(({ length }) => length > 0), ...endpoints.map(ownSteps)];
  return {
    routes,
    pages,
    routing: adoptPages(routingOptions(config), (path) => shapes.has(sourceOf(stepsOf(path)))),
    hasStaticPages: !kit.hasServer || routes.nodes.some(mayPrerender),
    hasAlternates: !routes.nodes.some(turnsAlternatesOff),
    pagePaths: pagePathsOf(
      inside.map(({ id }) => ownSteps(id)),
      others,
      kit,
    ),
    folder: param && {
      param: param.names[0] as string,
      isOptional: param.isOptional,
      outside: new RegExp(`^${whole([...outside.map(sourceOf), `/${escapeText(kit.appDir)}/.*`])}`),
    },
  };
}
