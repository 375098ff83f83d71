import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, posix, relative, sep } from 'node:path';
import { languageRedirectPage, notFoundScript } from '@glossa/compiler/internal';
import type { GlossaConfig } from '@glossa/core';
import { createRouting, type Routing, type RoutingOptions } from '@glossa/core/routing';
import { findDeadAlternates } from './find-dead-alternates.ts';
import { type ExportedSite, planMoves } from './plan-moves.ts';

const MOST_LISTED = 10;

/**
 * Moves Next's export to the site's public paths, and adds the root and 404 pages. Returns its
 * files. The work is done under other names, so `folder` is either finished or not there.
 */
export function finishExport(
  folder: string,
  routes: ExportedSite['routes'],
  options: RoutingOptions,
  settings: GlossaConfig,
): string[] {
  const [raw, staged] = [`${folder}.glossa-raw`, `${folder}.glossa-staged`];
  const cleanUp = (): void => {
    for (const path of [raw, staged]) rmSync(path, { recursive: true, force: true });
  };
  cleanUp();
  renameSync(folder, raw);
  try {
    const { moves, notFoundPages } = planMoves({
      files: listFiles(raw),
      routes,
      routing: createRouting({ ...options, base: '', origin: undefined }),
      trailingSlash: options.trailingSlash === 'always',
    });
    for (const [source, target] of moves) move(join(raw, source), staged, target);
    const routing = createRouting(options);
    writeNotFoundPages(staged, notFoundPages, routing);
    const index = join(staged, 'index.html');
    if (!existsSync(index) && routing.localePrefix(routing.defaultLocale)) {
      writeFileSync(index, languageRedirectPage(routing, settings));
    }
    warnOfDeadAlternates(staged, routing);
    renameSync(staged, folder);
  } finally {
    cleanUp();
  }
  return listFiles(folder);
}

function listFiles(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, '/'));
}

function move(source: string, folder: string, target: string): void {
  const path = join(folder, target);
  if (existsSync(path)) {
    throw new Error(`Two pages land on /${target}: this file system ignores letter case.`);
  }
  mkdirSync(dirname(path), { recursive: true });
  renameSync(source, path);
}

function writeNotFoundPages(folder: string, pages: Map<string, string>, routing: Routing): void {
  const fallback = pages.get(routing.defaultLocale);
  if (!fallback) return;
  const others = [...pages].filter(([locale]) => locale !== routing.defaultLocale);
  const script = notFoundScript(
    others
      .map(([locale]) => routing.base + routing.localePrefix(locale))
      .map((prefix) => ({ prefix, url: `${prefix}/404.html` })),
  );
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8');
  // Some hosts answer with the nearest 404.html, which then needs no script.
  for (const [locale, file] of pages) {
    const nearest = posix.join(decodeURI(routing.localePrefix(locale)), '404.html');
    writeFileSync(join(folder, nearest), read(file));
  }
  // The charset has to be within the first kilobyte, and the script before Next's own.
  const head = /<head[^>]*>(?:<meta charSet="[^"]*"\/>)?/;
  const page = read(fallback).replace(head, (start) => `${start}<script>${script}</script>`);
  writeFileSync(join(folder, '404.html'), page);
}

function warnOfDeadAlternates(folder: string, routing: Routing): void {
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8');
  const dead = findDeadAlternates(listFiles(folder), read, routing);
  if (dead.length === 0) return;
  const heading = `Glossa: links to other languages that lead to no page (${dead.length}). List the slugs in glossa.config, or give params or locales to Link and getAlternates.`;
  console.warn([heading, ...dead.slice(0, MOST_LISTED)].join('\n  '));
}
