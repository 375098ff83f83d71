import { describe, expect, test } from 'vitest';
import { scanKeys } from '../../../test/scan-keys.ts';

const child = (key) =>
  `<script>import { getTranslations } from '@glossa/svelte'; const t = getTranslations();</script>{t('${key}')}`;

describe('Svelte', () => {
  const component = (markup, script = '') => `<script lang="ts">
    import { getTranslations } from '@glossa/svelte';
    const t = getTranslations('n');
    const key: string = 'constant';
    ${script}
  </script>
  ${markup}`;

  test.each([
    [
      `<a title={t('a')} class="x {t('b')}">{t(key)}</a>{@html t.markup('c')}`,
      'n.a n.b n.c n.constant',
    ],
    [`{#each list as key}{t(key)}{/each}`, 'n.*'],
    [`{#each list as item, key}{t(\`i.\${key}\`)}{:else}{t(key)}{/each}`, 'n.constant n.i.*'],
    [`{#each list as { t } (t)}{t('other')}{/each}`, ''],
    [`{#await p then key}{t(key)}{/await}`, 'n.*'],
    [`{#await p then t}{t.name}{:catch}{t('a')}{/await}`, 'n.a'],
    [`<List title={t('a')} let:item={t}>{t('other')}</List>`, 'n.a'],
    [`<List><p slot="row" let:key title={t(key)}></p></List>`, 'n.*'],
    [`<List let:t><p slot="empty">{t('a')}</p></List>`, 'n.a'],
    [`{#snippet row(key)}{t(key)}{/snippet}`, 'n.*'],
    [`{#if x}{@const key = x.y}{t(key)}{/if}`, 'n.*'],
    [`{#if x}{@const u = t}{u('a')}{/if}`, 'n.a'],
    [`<List let:key>{t(key)}</List>`, 'n.*'],
    [`<List let:item={{ key }}>{t(key)}</List>`, 'n.*'],
    [`<List {t} />`, 'n.*'],
    [`<p use:tip={t}></p>`, 'n.*'],
    [`{t('a')}\n<style lang="scss">\n$x: 1; // it's\na { b: #{$x} }\n</style>`, 'n.a'],
  ])('%s', async (markup, keys) => {
    expect((await scanKeys({ 'A.svelte': component(markup) })).join(' ')).toBe(keys);
  });

  test.each([
    [`const u = $derived(t); u('a')`, 'n.a'],
    [`export let name = 'a'; t(name)`, 'n.*'],
    [`let { name = 'a' } = $props(); t(name)`, 'n.*'],
    [`export { t }`, 'n.*'],
    [`$: u = t`, 'n.*'],
  ])('%s', async (script, keys) => {
    expect((await scanKeys({ 'A.svelte': component('', script) })).join(' ')).toBe(keys);
  });

  test('follows components, actions and stores', async () => {
    const action = (name) =>
      `import { getTranslations } from '@glossa/svelte'; export const ${name} = () => getTranslations()('${name}')`;
    const keys = await scanKeys(
      {
        'A.svelte': `\uFEFF<script>import { B } from './ui'; import * as ui from './ui'; import { tip } from './tip'; import { store } from './store';</script><B /><ui.C /><p use:tip>{$store}</p>`,
        'ui/index.ts': ['B', 'C', 'D']
          .map((name) => `export { default as ${name} } from './${name}.svelte';`)
          .join('\n'),
        'ui/B.svelte': child('b'),
        'ui/C.svelte': child('c'),
        'ui/D.svelte': child('d'),
        'tip.ts': action('tip'),
        'store.ts': action('store'),
      },
      { exports: ['default'] },
    );
    expect(keys).toEqual(['b', 'c', 'store', 'tip']);
  });
});

test('Astro: front matter, markup, components and scripts', async () => {
  const keys = await scanKeys({
    'page.astro': `\uFEFF---
import { getTranslations } from '@glossa/astro/server';
import B from './B.svelte';
const t = getTranslations('n');
if (Astro.url.search) return Astro.redirect('/');
export function getStaticPaths() { return [getTranslations()('paths')]; }
---
<h1 title=\`é😀 \${t('a')}\`>{list.map((t) => <b>{t('other')}</b>)}{t('b')}</h1>
<B client:load />
<script>import { getTranslations } from '@glossa/svelte'; const t = getTranslations('s'); t('c');</script>
<script src="./script.ts"></script>`,
    'B.svelte': child('child'),
    'script.ts': `import { getTranslations } from '@glossa/svelte'; getTranslations()('src');`,
  });
  expect(keys).toEqual(['child', 'n.a', 'n.b', 'paths', 's.c', 'src']);
});

test('MDX: its imports are followed, and not those in code samples', async () => {
  const mdx = `import {\n  default as B,\n} from './B.svelte'\n\n# It's {1}\n\n\`\`\`js\nimport { useTranslations } from '@glossa/react'\n\`\`\`\n<B />`;
  expect(await scanKeys({ 'a.mdx': mdx, 'B.svelte': child('b') })).toEqual(['b']);
  const direct = `import { getTranslations } from '@glossa/astro/server'\n\n{getTranslations()('a')}`;
  expect(await scanKeys({ 'a.mdx': direct })).toEqual(['*']);
});
