import { expect, test } from 'vitest';
import { hydrated } from './islands-suite.ts';
import { markers } from './site.ts';

/** Files for the sample site that need a server. */
export const ON_DEMAND_PAGES = {
  'src/components/Deferred.astro': `---
import { getTranslations } from '@glossa/astro/server';
import Greeting from '../islands/Greeting.svelte';
---
<p class="deferred">{getTranslations()('deferred')}</p><Greeting client:load id={Astro.props.id} /><slot />`,
  'src/pages/deferred.astro': `---
import Deferred from '../components/Deferred.astro';
import Layout from '../components/Layout.astro';
import { Plain } from '../islands/Plain.jsx';
export const prerender = true;
---
<Layout router><Deferred server:defer id="first"><Plain client:load id="slotted" /></Deferred></Layout>`,
  'src/pages/deferred-mdx.mdx': `---
layout: ../components/Layout.astro
---
import Deferred from '../components/Deferred.astro';

<Deferred server:defer id="second" />`,
  'src/components/Held.astro': `---
import Greeting from '../islands/Greeting.svelte';
await new Promise((resolve) => { globalThis.release = resolve; });
---
<Greeting client:load id="late" />`,
  'src/pages/stream.astro': `---
import Held from '../components/Held.astro';
import Layout from '../components/Layout.astro';
import { Plain } from '../islands/Plain.jsx';
---
<Layout><Plain client:load id="early" /><Held /></Layout>`,
  'src/pages/api/release.json.js':
    'export const GET = () => Response.json(globalThis.release?.() ?? null);',
  'src/pages/news/[slug].astro': `---
import { setAlternateParams } from '@glossa/astro/routing';
import Layout from '../../components/Layout.astro';
if (Astro.params.slug === 'empty') return new Response(null, { status: 404 });
if (Astro.params.slug === 'rewritten') return Astro.rewrite('/404/');
setAlternateParams({ en: { slug: 'today' }, es: { slug: 'hoy' } });
const body = await Astro.request.text();
---
<Layout><h1>{body}</h1></Layout>`,
  'src/actions/index.js': `import { defineAction } from 'astro:actions';
import { getTranslations } from '@glossa/astro/server';
export const server = { title: defineAction({ handler: () => getTranslations()('home.title') }) };`,
};

export function testServerIslands(open, urlOf, { inMdx = true } = {}) {
  test('a server island takes the locale of its page, after ClientRouter too', async () => {
    const { page, problems } = await open(urlOf('/es/deferred'));
    const expectLocale = async (locale) => {
      await page.waitForSelector(`html[lang=${locale.toLowerCase()}] .deferred`);
      await hydrated(page, ['first', 'slotted']);
      const keys = ['deferred', 'greeting', 'plain', 'shared', 'shared'];
      expect(markers(await page.innerText('main'))).toEqual(keys.map((key) => `${locale}_${key}`));
    };
    await expectLocale('ES');
    await page.click('nav a[hreflang=ar]');
    await expectLocale('AR');
    expect(problems.filter((problem) => !problem.includes('preload'))).toEqual([]);
    await page.close();
  });

  test.runIf(inMdx)('a server island works in MDX, with no Referer', async () => {
    const html = await (await fetch(urlOf('/ar/deferred-mdx'))).text();
    const [, path] = /fetch\(["']([^"']+)/.exec(html);
    const island = await (await fetch(new URL(path, urlOf('')))).text();
    expect(new Set(markers(island))).toEqual(new Set(['AR_deferred', 'AR_greeting', 'AR_shared']));
  });
}
