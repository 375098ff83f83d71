import { globSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../src/workspace.ts';

/** The compiler's folders, lowest first. One imports only from those before it. */
const LAYERS = [
  ...['fluent', 'formats', 'project', 'compile', 'scan', 'slice', 'check', 'typegen'],
  ...['exchange', 'extract', 'template', 'site', 'build', 'pages', 'vite'],
];

/** What each source file imports, types included. A relative import is given from the root. */
const imports = new Map(
  globSync('packages/*/src/**/*.{ts,tsx}', { cwd: root })
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => !/\.test(-d)?\./.test(file))
    .map((file) => {
      const text = readFileSync(join(root, file), 'utf8');
      const found = text.matchAll(/^(?:import|export|\}) (?:[^'\n]* )?from '([^']+)';$/gm);
      const place = (name) => (name.startsWith('.') ? posix.join(file, '..', name) : name);
      return [file, Array.from(found, ([, name]) => place(name))];
    }),
);

const layerOf = (file) => /^packages\/compiler\/src\/([^/]+)\//.exec(file)?.[1];

test('no folder of the compiler imports from one above it', () => {
  const files = [...imports.keys()].filter(layerOf);
  expect(LAYERS).toEqual(expect.arrayContaining(files.map(layerOf)));
  const rank = (file) => LAYERS.indexOf(layerOf(file));
  const upward = files.flatMap((file) =>
    imports
      .get(file)
      .filter((target) => rank(target) > rank(file))
      .map((target) => `${file} → ${target}`),
  );
  expect(upward).toEqual([]);
});

test('in the compiler, only the Vite plugin imports a bundler', () => {
  const isBundler = (name) => /^(vite|rollup|rolldown|webpack|next|astro)(\/|$)/.test(name);
  const users = [...imports].filter(([file, names]) => layerOf(file) && names.some(isBundler));
  expect([...new Set(users.map(([file]) => layerOf(file)))]).toEqual(['vite']);
});

test('no source file imports itself by way of others', () => {
  const circles = [];
  const done = new Set();
  const visit = (file, trail) => {
    if (trail.includes(file)) circles.push(trail.slice(trail.indexOf(file)).join(' → '));
    if (done.has(file)) return;
    done.add(file);
    for (const target of imports.get(file) ?? []) visit(target, [...trail, file]);
  };
  for (const file of imports.keys()) visit(file, []);
  expect(circles).toEqual([]);
});
