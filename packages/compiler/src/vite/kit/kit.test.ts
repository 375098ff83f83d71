import { join } from 'node:path';
import { createFolder } from '@glossa/repo/folder';
import MagicString from 'magic-string';
import { compile } from 'svelte/compiler';
import { describe, expect, test } from 'vitest';
import { readKitRoutes } from '../../build/kit-routes.ts';
import { parseComponent } from '../parse-component.ts';
import { checkHooks } from './check-hooks.ts';
import { comparePaths } from './compare-paths.ts';
import { connectLoaders } from './connect-loaders.ts';
import { describeSite } from './describe-site.ts';
import { linkPlugins } from './link-plugins.ts';
import { localizeLinks, moveImport } from './localize-links.ts';
import { planKitGuards } from './plan-kit-guards.ts';
import { wrapLoads } from './wrap-loads.ts';

const CONFIG = { locales: ['en', 'de'], defaultLocale: 'en' };
const empty = (names) => Object.fromEntries(names.split(/\s+/).map((name) => [name, '']));

function createKit(files) {
  const root = createFolder(files);
  const hooksFile = (kind) => {
    const name = kind === 'universal' ? 'hooks.js' : `hooks.${kind}.js`;
    return name in files ? join(root, name) : undefined;
  };
  return {
    root,
    appDir: '_app',
    base: '',
    routesFolder: join(root, 'r'),
    staticFolder: join(root, 's'),
    hooksFile,
  };
}

function edit(code, change) {
  const output = new MagicString(code);
  change(output);
  return output.toString();
}

test('a page has the layouts and error pages that SvelteKit gives it', () => {
  const kit = createKit(
    empty(`r/+layout.svelte r/+error.svelte r/(app)/+layout.ts r/(app)/+error.svelte r/(app)/a/+layout.svelte
      r/(app)/a/+page.svelte r/(app)/a/b/+page@(app).svelte r/(app)/a/c/+layout@.svelte r/(app)/a/c/+page.md
      r/(app)/a/+page.test.ts r/x/+server.ts`),
  );
  const { pages, endpoints } = readKitRoutes(kit.routesFolder);
  const ids = ({ branch, errors }) => [...branch, ...errors].map(({ id }) => id).join(' ');
  expect(pages.map(ids)).toEqual([
    '/+layout /(app)/+layout /(app)/a/+layout /(app)/a/+page /+error /(app)/+error',
    '/+layout /(app)/+layout /(app)/a/b/+page /+error /(app)/+error',
    '/+layout /(app)/a/c/+layout /(app)/a/c/+page /+error',
  ]);
  expect(endpoints).toEqual(['/x']);
});

test.each([
  [
    'r/+page.svelte r/(a)/blog/[slug]/+page.svelte r/über/+page.svelte r/blog/feed.xml/+server.ts r/api/+server.ts s/blog/a.png',
    '/ /blog/next.js /blog/a/ /%C3%BCber',
    '/api /blog/feed.xml /blog/b.png /blogs /other',
  ],
  [
    'r/[...path]/+page.svelte r/api/[...rest]/+server.ts r/[x+2e]well-known/a/+server.ts s/robots.txt',
    '/ /any/thing /apiary',
    '/api /api/a/b /.well-known/a /robots.txt /_app/a.js',
  ],
  [
    'r/[[lang=x]]/+page.svelte r/[[lang=x]]/[slug]/+page.svelte r/admin/[[tab]]/+page.svelte',
    '/ /a',
    '/admin /admin/b',
  ],
])('links to pages are told from others: %#', (files, pages, others) => {
  const { pagePaths } = describeSite(createKit(empty(files)), CONFIG);
  expect(`${pages} ${others}`.split(' ').filter((path) => pagePaths.test(path))).toEqual(
    pages.split(' '),
  );
});

describe('components', () => {
  const transform = (code, change) => {
    const result = edit(code, (output) =>
      change(output, parseComponent(code, import.meta.dirname), ['de']),
    );
    compile(result.replace(/<style.*/s, ''), {});
    return result
      .replace(/\n?(<script module>)?import \{ links[^;]*;(<\/script>$)?/, '')
      .replaceAll(/__glossa_(links\.)?/g, '');
  };

  test.each([
    ['<a href="/a?b&amp;c">x</a>', '<a href={href("/a?b&c")}>x</a>'],
    ['<a {href}>x</a>', '<a href={href((href))}>x</a>'],
    ['<form action="/a/{b}"></form>', `<form action={href("/a/" + (String((b) ?? '')))}></form>`],
    [
      '<svelte:element this={a} {...b} />',
      `<svelte:element this={a} {...spreadLink(links, (b), 'href')} />`,
    ],
    [
      '{#if a}<a href="b">x</a>{/if}\n<style lang="sass">a\n  b: $c</style>',
      '{#if a}<a href={href("b")}>x</a>{/if}\n<style lang="sass">a\n  b: $c</style>',
    ],
    [
      '<a href="/a" download>x</a><a href="/a" rel="me external">x</a><a href="#a">x</a><form action="?/a"></form>',
    ],
    ['<!-- <a href="/a"> --><Link href="/a" />{`<a href="/a">`}'],
  ])('%s', (code, expected = code) => expect(transform(code, localizeLinks)).toBe(expected));

  test.each([
    [`{page.url.pathname === '/a'}`, `{unlocalize(page.url.pathname) === '/a'}`],
    [
      '{page.url.pathname.startsWith(a.href)}',
      '{unlocalize(page.url.pathname).startsWith(unlocalize(a.href))}',
    ],
    [
      `<script>const at = $derived(page.url.pathname);</script>{(/^.a/).test(at)}{at}`,
      `<script>const at = $derived(page.url.pathname);</script>{(/^.a/).test(unlocalize(at))}{at}`,
    ],
    [`{page.url.pathname.startsWith('/de/')}{origin + page.url.pathname}{other.pathname === '/a'}`],
  ])('%s', (code, expected = code) => expect(transform(code, comparePaths)).toBe(expected));

  test("an installed package's component has its links localized in development too", () => {
    const { transform } = linkPlugins(() => undefined).find(({ name }) => name === 'glossa:links');
    const ids = ['/a.svelte', '/node_modules/b/c.svelte?v=1f2e', '/a.svelte?svelte&type=style'];
    expect(ids.map((id) => transform.filter.id.include.test(id))).toEqual([true, true, false]);
  });

  test("only an import of `goto` is pointed at Glossa's", () => {
    const code = `import { goto as go } from "$app/navigation";\nimport { invalidate } from '$app/navigation';`;
    expect(
      edit(code, (output) =>
        moveImport(output, 'goto', '$app/navigation', 'virtual:glossa/kit/navigation'),
      ),
    ).toBe(code.replace('$app/', 'virtual:glossa/kit/'));
  });
});

test.each([
  'export const a = 1, load = () => 2;',
  'export const a = 1; export async function load() { return 2 }',
  'const own = () => 2; export const a = 1; export { own as load }',
  'export const { a, load } = { a: 1, load: () => 2 };',
  `export const a = 1; export { default as load } from 'data:text/javascript,export default () => 2';`,
])('a load is wrapped however it is exported: %s', async (code) => {
  const wrapper =
    'data:text/javascript,export const wrapLoad = (load) => async () => [await load()]';
  const wrapped = edit(code, wrapLoads).replace('virtual:glossa/kit/runtime', wrapper);
  const { a, load } = await import(
    /* @vite-ignore */ `data:text/javascript;base64,${btoa(wrapped)}`
  );
  expect([a, await load()]).toEqual([1, [2]]);
});

describe('the build stops', () => {
  const IMPORTS = `import { localizeHandle as wrap, localizeReroute } from '@glossa/svelte/kit';\n`;
  const check = (server) => {
    const reroute = `${IMPORTS}export const reroute = localizeReroute();`;
    const kit = createKit({
      'hooks.js': reroute,
      ...(server && { 'hooks.server.js': IMPORTS + server }),
    });
    checkHooks(kit, kit.root);
  };

  test('unless localizeHandle is outermost', () => {
    check('export const handle = wrap(sequence(a, b));');
    check('const all = wrap(); const same = all; export { same as handle };');
    for (const code of [
      'export const handle = sequence(auth, wrap());',
      'export function handle() {}',
    ]) {
      expect(() => check(code)).toThrow(/hooks\.server\.js:2: .*localizeHandle.* outermost/);
    }
    expect(() => check()).toThrow(/hooks\.server\.ts/);
  });

  test("if SvelteKit's list of loaders has changed", () => {
    expect(() => connectLoaders('export const pages = [];', 'app.js', {}, {})).toThrow(
      /Update Glossa/,
    );
  });

  const plan = (code, fixed) => {
    const kit = createKit({ 'r/admin/+page.svelte': '', 'r/+layout.server.js': code });
    const site = describeSite(kit, {
      ...CONFIG,
      routes: { admin: { en: '/admin', de: '/verwaltung' } },
    });
    return planKitGuards(kit, site, { root: kit.root, resolve: async () => undefined, fixed });
  };
  const guard = (path) => `if (url.pathname.startsWith('${path}')) error(403);\n`;

  test('where no URL would keep each guard shut, and names the line', async () => {
    expect((await plan(guard('/admin'))).order).toEqual(['unlocalized']);
    expect((await plan(guard('/de/verwaltung'))).summary).toMatch(
      /with their locale, because of .*server\.js:1/,
    );
    await expect(plan(guard('/admin'), 'public')).rejects.toThrow(
      /server\.js:1 .* would let \/en\/admin through/,
    );
    await expect(plan(guard('/de/verwaltung') + guard('/admin'))).rejects.toThrow(
      /server\.js:2 .*\/de\/verwaltung/,
    );
  });
});
