import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '@glossa/repo/folder';
import { beforeAll, describe, expect, test } from 'vitest';
import { component, kitApp } from './kit-app.ts';
import type { Workshop } from './run-vite.ts';
import { MESSAGE_FILE, newVisitor, PATIENCE } from './watch-visit.ts';

const routes = {
  about: { en: '/about', de: '/über-uns' },
  admin: { en: '/admin', de: '/verwaltung' },
  tea: { en: '/teas/[slug]', de: '/tees/[slug]' },
};
const REMOTE = 'experimental: { remoteFunctions: true }';
const SECRET = component(`{t('admin.secret')}`);
const GUARDED = ['admin', 'by-id', 'by-request', 'by-path', 'by-load'];

const APP = {
  ...kitApp({ config: { routes }, kit: REMOTE }),
  'src/hooks.js': `import { localizeReroute } from '@glossa/svelte/kit';
    export const reroute = localizeReroute(({ url }) => (url.pathname === '/old' ? '/login' : undefined));`,
  'src/hooks.server.js': `import { localizeHandle, path } from '@glossa/svelte/kit';
    import { redirect } from '@sveltejs/kit';
    import { sequence } from '@sveltejs/kit/hooks';
    function guard({ event, resolve }) {
      const { pathname } = event.url;
      if (pathname.startsWith('/admin') || event.route.id === '/by-id') redirect(303, '/login');
      if (pathname === path('/by-path')) redirect(303, path('/login'));
      if (new URL(event.request.url).pathname.startsWith('/by-request'))
        return Response.redirect(new URL('/login', event.url), 303);
      return resolve(event);
    }
    const theme = ({ event, resolve }) =>
      resolve(event, { transformPageChunk: ({ html }) => html.replace('class="site"', 'class="dark"') });
    export const handle = localizeHandle(sequence(guard, theme));`,
  'src/routes/+layout.server.js': `import { redirect } from '@sveltejs/kit';
    export function load({ url, untrack }) {
      if (untrack(() => url.pathname) === '/by-load') redirect(303, '/login');
    }`,
  ...Object.fromEntries(GUARDED.map((name) => [`src/routes/${name}/+page.svelte`, SECRET])),
  'src/routes/admin/+page.server.js': 'export const load = () => ({});',
  'src/routes/admin/export.json/+server.js': `export const GET = () => new Response('secret');`,
  'src/routes/api/ping/+server.js': `import { getLocale } from '@glossa/server';
    export const GET = () => new Response(getLocale());
    export const POST = async ({ request }) => new Response(await request.text());`,
  'src/routes/login/+page.svelte': component(
    `{t('login.title')}<form method="POST" use:enhance><button></button></form>`,
    `import { enhance } from '$app/forms';`,
  ),
  'src/routes/login/+page.server.js': `import { redirect } from '@sveltejs/kit';
    export const actions = { default: () => redirect(303, '/about') };`,
  'src/routes/about/+page.js': `import { loadTranslations } from '@glossa/svelte/kit';
    export const load = async (event) => ({ loaded: (await loadTranslations(event, 'about'))('loaded') });`,
  'src/routes/about/+page.svelte': component(
    `{t('about.title')}{data.loaded}{withDefault(t, 'about.new', '(new)')}{sourceText(t)('(source)')}`,
    `import { sourceText, withDefault } from '@glossa/core'; const { data } = $props();`,
  ),
  'src/routes/teas/+layout.server.js': `import { getTranslations } from '@glossa/server';
    export async function load({ fetch }) {
      const t = getTranslations('server');
      if (!t('secret')) throw Error();
      return { greeting: t('greeting'), asked: await (await fetch('/api/ping')).text() };
    }`,
  'src/routes/teas/[slug]/+page.svelte': component(
    `{t('tea.title')}{data.greeting}<i>{data.asked}</i>
    <p><a href={path('tea', { params: { slug: 'a b' } })}></a><a {...{ href: '/about?a=1#b' }}></a><a href="/api/ping"></a>
    <a href="/teas/list.pdf"></a><a href="/about" hreflang="en"></a><a href="https://example.com/about"></a></p>`,
    `import { path } from '@glossa/svelte/kit'; const { data } = $props();`,
  ),
  'src/routes/members/ask.remote.js': `import { getTranslations } from '@glossa/server';
    import { redirect } from '@sveltejs/kit';
    import { form, query } from '$app/server';
    export const greet = query(() => getTranslations('server')('greeting') + getTranslations('server').has('secret'));
    export const leave = form(() => redirect(303, '/about'));`,
  'src/routes/members/+page.svelte': component(
    `{t('members.title')}{greeting}<form {...leave}><button></button></form>`,
    `import { greet, leave } from './ask.remote.js';
    let greeting = $state();
    $effect(() => { greet().then((text) => (greeting = text)); });`,
  ),
  'src/routes/news/+page.js': 'export const prerender = true;',
  'src/routes/news/+page.svelte': `{@html '<a href="/login"></a>'}`,
  'static/teas/list.pdf': 'PDF',
};

const SHELL = ['error.title', 'nav.about', 'nav.home'];
const marked = (locale, ...keys) => [...SHELL, ...keys].map((key) => `${locale} ${key}`).sort();

/** Opens a page, and waits for it to hydrate. */
export async function enter(url, locale) {
  const visitor = await newVisitor(locale);
  await visitor.page.goto(url);
  await expect.poll(() => visitor.page.evaluate('globalThis.isHydrated'), PATIENCE).toBe(true);
  await visitor.page.evaluate('globalThis.isSamePage = true');
  const path = () => decodeURI(new URL(visitor.page.url()).pathname);
  return { ...visitor, isAt: (wanted) => expect.poll(path, PATIENCE).toBe(wanted) };
}

/** `@glossa/svelte/kit` with a server, on whichever SvelteKit the workshop has. */
export function kitServerSuite(workshop: Workshop): void {
  describe('a built app with a server', () => {
    let origin;
    let log;
    beforeAll(async () => {
      const root = workshop.create(APP);
      log = await workshop.build(root);
      origin = await workshop.start(root, 'preview');
    });
    const get = (path, init) => fetch(origin + path, { redirect: 'manual', ...init });
    const target = async (path, init) => decodeURI((await get(path, init)).headers.get('location'));

    test('a page has its language, its alternates and its own links', async () => {
      expect(await target('/about', { headers: { 'accept-language': 'de' } })).toBe('/de/über-uns');
      expect(await target('/')).toBe('/en');
      const html = await (await get('/ar/teas/green')).text();
      expect(html).toContain('<html lang="ar" dir="rtl" class="dark">');
      expect(html).toContain(`hreflang="de" href="${origin}/de/tees/green"`);
      expect(html).toContain('<i>ar</i>');
      const german = await (await get('/de/tees/green')).text();
      expect(german.match(/<p>.*<\/p>/s)[0].match(/(?<=href=")[^"]*/g)).toEqual([
        '/de/tees/a%20b',
        '/de/%C3%BCber-uns?a=1#b',
        '/api/ping',
        '/teas/list.pdf',
        '/about',
        'https://example.com/about',
      ]);
      expect(await (await get('/de/old')).text()).toContain('«de login.title»');
    });

    test('endpoints, files and unknown paths keep their URLs', async () => {
      const text = async (path, init) => (await get(path, init)).text();
      expect(await text('/api/ping', { headers: { cookie: 'locale=de' } })).toBe('de');
      expect(await text('/ar/api/ping')).toBe('ar');
      expect(await text('/api/ping', { method: 'POST', body: 'sent', headers: { origin } })).toBe(
        'sent',
      );
      expect(await text('/sitemap.xml')).toBe('<urlset/>');
      for (const [path, locale] of [
        ['/de/nope', 'de'],
        ['/nope', 'en'],
        ['/nope.png', 'en'],
      ]) {
        const response = await get(path);
        expect([response.status, await response.text()]).toEqual([
          404,
          expect.stringContaining(`«${locale} error.title»`),
        ]);
      }
    });

    test('guards stay shut in every locale, and their redirects keep it', async () => {
      expect(log).toContain('handle and load see URLs without their locale');
      const paths = [...GUARDED, 'verwaltung', '%61dmin', 'admin/export.json', 'admin/'];
      for (const prefix of ['/en', '/de', '/DE', '/ar', '/de/']) {
        for (const path of paths) {
          const response = await fetch(`${origin}${prefix}/${path}`);
          const locale = prefix.slice(1, 3).toLowerCase();
          expect([prefix, path, response.url]).toEqual([prefix, path, `${origin}/${locale}/login`]);
        }
      }
      const data = await (await get('/de/verwaltung/__data.json')).json();
      expect(data).toMatchObject({ type: 'redirect', location: '/de/login' });
    });

    test('a page comes with its slice, and the next gets its own beside its code', async () => {
      const { page, shows, received, requests, hold, problems, isAt, expectCleanFrames } =
        await enter(`${origin}/de`);
      expect(await received()).toEqual(marked('de', 'home.title'));
      expect(requests.filter((url) => MESSAGE_FILE.test(url) || url.includes('__data'))).toEqual(
        [],
      );

      const [code, messages] = [await hold(/\/nodes\//), await hold(MESSAGE_FILE)];
      await page.click('#about');
      await Promise.all([code.isHeld(), messages.isHeld()]);
      const arrived = page.waitForResponse(/\/nodes\//);
      code.release();
      await (await arrived).finished();
      messages.release();
      await shows('«de about.title»«de about.loaded»(new)(source)');
      await isAt('/de/über-uns');
      expect(await page.getAttribute('#about', 'class')).toBe('here');
      expect(await received()).toEqual(['de about.loaded', 'de about.title']);

      await page.evaluate(`goto('/admin')`);
      await isAt('/de/login');
      await page.click('button');
      await isAt('/de/über-uns');
      await expectCleanFrames();
      expect([problems, await page.evaluate('isSamePage')]).toEqual([[], true]);
    });

    test('a switch needs no reload, runs each load again, and is remembered', async () => {
      const { page, shows, received, problems, isAt, expectCleanFrames } = await enter(
        `${origin}/de/tees/green?a=1`,
      );
      expect(await received()).toEqual(marked('de', 'tea.title', 'server.greeting'));
      await page.click('nav a[lang=ar]');
      await shows('«ar tea.title»«ar server.greeting»');
      expect(page.url()).toBe(`${origin}/ar/teas/green?a=1`);
      expect(await received()).toEqual(marked('ar', 'tea.title', 'server.greeting'));
      expect(await page.getAttribute('html', 'dir')).toBe('rtl');
      expect(await page.getAttribute('#about', 'href')).toBe('/ar/about');
      await page.evaluate(`setLocale('en')`);
      await isAt('/en/teas/green');
      await expectCleanFrames();

      await page.goBack();
      await shows('«ar tea.title»«ar server.greeting»');
      expect([problems, await page.evaluate('isSamePage')]).toEqual([[], true]);
      await page.goto(`${origin}/about`);
      await isAt('/ar/about');
    });

    test("a remote function answers in its page's language, whatever the cookie says", async () => {
      const { page, shows, received, isAt } = await enter(`${origin}/de`);
      await page.context().addCookies([{ name: 'locale', value: 'ar', url: origin }]);
      await received();
      await page.evaluate(`goto('/members')`);
      await shows('«de members.title»«de server.greeting»');
      expect(await received()).toEqual(['de members.title', 'de server.greeting']);
      const answer = page.waitForResponse(/leave/);
      await page.click('button');
      expect(await (await answer).text()).toContain('%C3%BCber-uns');
      await isAt('/de/über-uns');
    });

    test('a prerendered page may link to one that is not', async () => {
      expect(await (await get('/de/news')).text()).toContain('«de nav.home»');
      expect(await (await get('/de/login')).text()).toContain('«de login.title»');
    });

    test("preloading another locale's page does not switch", async () => {
      const { page, shows, expectCleanFrames } = await enter(`${origin}/de`);
      await page.$eval('#about', (link) => link.setAttribute('href', '/ar/teas/green'));
      const preloaded = page.waitForResponse(/__data/);
      await page.hover('#about');
      expect(await (await preloaded).headerValue('set-cookie')).toBeNull();
      await page.evaluate(`goto('/about')`);
      await shows('«de about.title»«de about.loaded»');
      expect(await page.evaluate('document.cookie')).toBe('locale=de');
      await expectCleanFrames();
    });

    test('a failed fetch is reported, and tried again', async () => {
      const { page, shows, problems, expectCleanFrames } = await enter(`${origin}/de`);
      await page.route(MESSAGE_FILE, (route) => route.abort(), { times: 1 });
      await page.evaluate(`goto('/about')`);
      await shows('«de about.title»');
      expect(problems.join()).toContain('Could not load messages for de');
      await expectCleanFrames();
    });
  });

  test('the dev server, with no locale in URLs, switches and shows edits in place', async () => {
    const files = {
      ...APP,
      ...kitApp({ kit: REMOTE, config: { prefix: 'never', routes: { tea: '/teas/[slug]' } } }),
    };
    const root = workshop.create(files);
    const origin = await workshop.start(root, 'dev');
    const { page, shows, expectCleanFrames } = await newVisitor('de');
    await page.goto(`${origin}/teas/green`);
    await page.waitForFunction('globalThis.isHydrated');
    // A package that turns up late makes Vite bundle again, and reload the page.
    const bundled = readFileSync(join(root, 'node_modules/.vite/deps/_metadata.json'), 'utf8');
    expect(Object.keys(JSON.parse(bundled).optimized).join()).not.toContain('@glossa');
    await shows('«de tea.title»«de server.greeting»');
    await page.click('nav a[lang=ar]');
    await shows('«ar tea.title»«ar server.greeting»');
    expect(page.url()).toBe(`${origin}/teas/green`);
    await page.evaluate('globalThis.isSamePage = true');
    await page.click('#about');
    await shows('«ar about.title»');

    writeFiles(root, {
      'src/routes/about/+page.svelte': component(`{t('about.title')}{t('never.used')}`),
    });
    await shows('«ar never.used»');
    await expectCleanFrames();
    writeFiles(root, {
      'messages/ar.json': { ...files['messages/ar.json'], 'about.title': 'New' },
    });
    await shows('New');
    expect(await page.evaluate('globalThis.isSamePage')).toBe(true);
    expect(
      await (await fetch(`${origin}/about`, { headers: { cookie: 'locale=ar' } })).text(),
    ).toContain('New«');
  });
}
