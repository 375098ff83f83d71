import { posix } from 'node:path';
import { ProjectError } from '@glossa/compiler';
import type { Routing } from '@glossa/core/routing';
import { LOCALE_SEGMENT, METADATA_IMAGE } from '../href/site.ts';

const STAYS_PUT = new RegExp(`/${METADATA_IMAGE}(?:/|$)`);
const SEGMENT_FILE = /^__next\./;

export interface ExportedSite {
  /** Every file in the export, relative to its folder, with forward slashes. */
  files: string[];
  /** Each prerendered path (`/es/shop/42`) with the route it came from (`/[locale]/shop/[id]`). */
  routes: Record<string, { srcRoute?: string | null }>;
  /** The site's routing, without its base. */
  routing: Routing;
  trailingSlash: boolean;
}

export interface MovePlan {
  /** Where each file goes; one that is absent here is dropped. */
  moves: Map<string, string>;
  /** The HTML file of each locale's 404 page. */
  notFoundPages: Map<string, string>;
}

/** Works out where each exported file belongs, and refuses two files that want one place. */
export function planMoves({ files, routes, routing, trailingSlash }: ExportedSite): MovePlan {
  const moves = new Map(files.map((file) => [file, file]));
  const owners = new Map<string, string>();
  const notFoundPages = new Map<string, string>();
  const segmentFiles = groupSegmentFiles(files);
  const exportedLocales = new Set<string>();
  const stem = (path: string): string =>
    path === '' || trailingSlash ? posix.join(path, 'index') : path;

  for (const [route, { srcRoute }] of Object.entries(routes)) {
    const from = route.slice(1);
    const isPage = moves.has(`${stem(from)}.html`);
    const isLocalized = srcRoute?.split('/')[1] === LOCALE_SEGMENT;
    const [locale = '', ...rest] = from.split('/');
    const isMoved = isLocalized && (isPage || !STAYS_PUT.test(route));
    const to = isMoved ? publicPath(routing, locale, rest) : from;
    const pairs = isPage
      ? ['html', 'txt'].map((type) => [`${stem(from)}.${type}`, `${stem(to)}.${type}`])
      : [[from, to]];
    for (const name of segmentFiles.get(from) ?? []) {
      pairs.push([posix.join(from, name), posix.join(to, name)]);
    }
    for (const [source = '', target = ''] of pairs) {
      if (!moves.has(source)) continue;
      moves.set(source, target);
      owners.set(source, isLocalized ? `${srcRoute} (as ${route})` : `the page ${route}`);
    }
    if (!isLocalized || !isPage) continue;
    if (rest.join('/') === '404') notFoundPages.set(locale, `${stem(to)}.html`);
    else exportedLocales.add(locale);
  }

  assertAllExported(routing.locales.filter((locale) => !exportedLocales.has(locale)));
  if (notFoundPages.has(routing.defaultLocale)) {
    moves.delete('404.html');
    moves.delete('404/index.html');
  }
  assertNoClash(moves, (file) => owners.get(file) ?? `public/${file}`);
  return { moves, notFoundPages };
}

/** The prefetch files of each page: in its folder, and on Windows in folders below that. */
function groupSegmentFiles(files: string[]): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const file of files) {
    const parts = file.split('/');
    const start = parts.findIndex((part) => SEGMENT_FILE.test(part));
    if (start === -1) continue;
    const folder = parts.slice(0, start).join('/');
    groups.set(folder, [...(groups.get(folder) ?? []), parts.slice(start).join('/')]);
  }
  return groups;
}

function publicPath(routing: Routing, locale: string, segments: string[]): string {
  // Next decodes a file's name but for these; escaping them once more brings them through.
  const path = routing.path(`/${segments.map(encodeURIComponent).join('/')}`, { locale });
  return path.split('/').filter(Boolean).map(decodeURIComponent).join('/');
}

function assertAllExported(missing: string[]): void {
  if (missing.length === 0) return;
  throw new ProjectError(
    `No page was exported for ${missing.join(', ')}. In the ${LOCALE_SEGMENT} layout, write ` +
      '"export const generateStaticParams = generateLocaleParams".',
  );
}

function assertNoClash(moves: Map<string, string>, describe: (file: string) => string): void {
  const taken = new Map<string, string>();
  const refuse = (one: string, other: string, target: string): never => {
    const path = `/${target}`.replace(/(?:(?<=\/)index)?\.html$/, '');
    throw new ProjectError(
      `${describe(one)} and ${describe(other)} both land on ${path}. ` +
        'Remove one, or give it another path in the "routes" of glossa.config.',
    );
  };
  // Pages first, so that the error names a URL and not one of its data files.
  const isHtml = (file: string): number => Number(file.endsWith('.html'));
  for (const [source, target] of [...moves].sort(([a], [b]) => isHtml(b) - isHtml(a))) {
    const rival = taken.get(target);
    if (rival !== undefined) refuse(rival, source, target);
    taken.set(target, source);
  }
  for (const [target, source] of taken) {
    for (let folder = posix.dirname(target); folder !== '.'; folder = posix.dirname(folder)) {
      const rival = taken.get(folder);
      if (rival !== undefined) refuse(rival, source, folder);
    }
  }
}
