import { readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { parseSync } from 'oxc-parser';
import type { Scanner } from '../scan/create-scanner.ts';
import type { Entry } from '../scan/graph/find-reach.ts';
import { createResolver, type Resolver } from '../scan/graph/resolver.ts';
import { findFiles, type Page } from './page.ts';

/** A component's name, and a `client:` directive before the next tag. */
const ISLAND = /<([A-Z][\w$]*)((?:\.[\w$]+)*)(?=\s)(?:(?!<[\w/]).)*?\sclient:[a-z]/gs;
const IMPORT = /^\s*import\s[\w$\s,*{}]*?\bfrom\s*(['"])[^'"\n]+\1/gm;
const MARKDOWN_LAYOUT = /^---\r?\n(?:.*\r?\n)*?layout:\s*['"]?([^'"\s]+)/;

/** The components that a file hydrates with a `client:` directive. */
async function islandsOf(file: string, resolve: Resolver): Promise<Entry[]> {
  const text = readFileSync(file, 'utf8');
  const tags = new Map(Array.from(text.matchAll(ISLAND), ([, name, member]) => [name, member]));
  const { staticImports } = parseSync('imports.ts', (text.match(IMPORT) ?? []).join(';')).module;
  const islands: Entry[] = [];
  for (const { moduleRequest, entries } of staticImports) {
    for (const { importName, localName } of entries) {
      const member = tags.get(localName.value);
      if (member === undefined) continue;
      const isNamespace = String(importName.kind) === 'NamespaceObject';
      const exports = [isNamespace ? member.slice(1) : (importName.name ?? 'default')];
      const targets = await resolve({ specifier: moduleRequest.value, line: 1 }, file);
      for (const target of targets ?? []) islands.push({ file: target, exports });
    }
  }
  return islands;
}

/** The pages of an Astro site. Only their islands take messages to the browser. */
export async function astroPages(root: string, scanner: Scanner): Promise<Page[]> {
  const folder = join(root, 'src/pages');
  const resolve = createResolver({ root });
  const known = new Map<string, Promise<Entry[]>>();
  const islandsIn = (file: string): Promise<Entry[]> => {
    if (!known.has(file)) known.set(file, islandsOf(file, resolve));
    return known.get(file) as Promise<Entry[]>;
  };

  const files = await findFiles(folder, ['**/*.{astro,md,mdx}', '!**/_*', '!**/_*/**']);
  return Promise.all(
    files.map(async (file) => {
      const specifier = MARKDOWN_LAYOUT.exec(readFileSync(file, 'utf8'))?.[1];
      const layouts = specifier ? await resolve({ specifier, line: 1 }, file) : [];
      const reached = await scanner.scan([file, ...(layouts ?? [])]);
      const components = reached.files.filter((path) => /\.(?:astro|mdx)$/.test(path));
      const islands = (await Promise.all(components.map(islandsIn))).flat();
      const path = relative(folder, file).split(sep).join('/');
      const name = `/${path.replace(/(?:(?:^|\/)index)?\.\w+$/, '')}`;
      return { name, file, usage: await scanner.scan(islands) };
    }),
  );
}
