import { createRequire } from 'node:module';
import { join } from 'node:path';
import { run } from '@glossa/repo/workspace';
import { expect, test } from 'vitest';
import { loadProject } from '../src/index.ts';
import { writeTypes } from '../src/internal.ts';
import { createSite } from './sample-site.ts';

test('virtual:glossa and co-located files are typed by the generated file', async () => {
  const root = createSite({
    'glossa.config.js': `export default { locales: ['en', 'de'], routes: { shop: { en: '/shop/[id]', de: '/laden/[id]' } } };`,
    'messages/en.json': { hi: 'Hi {name}' },
    'Cart.i18n.json': { items: { en: '{count, plural, other {# items}}' } },
    'tsconfig.json': {
      extends: '../../../../tsconfig.base.json',
      files: ['glossa.d.ts', 'app.ts', '../../client.d.ts'],
    },
    'app.ts': `import { i18n, loadMessages, locales, routingOptions } from 'virtual:glossa';
      import { colocated, createTranslator, defineMessages } from '@glossa/core';
      import { createRouting } from '@glossa/core/routing';
      import file from './Cart.i18n.json';

      const t = await i18n.load('de');
      t('hi', { name: 'Ada' });
      // @ts-expect-error
      t('hi');
      // @ts-expect-error
      locales.includes('fr');

      const routing = createRouting(routingOptions);
      routing.path('shop', { locale: 'de', params: { id: 1 } });
      // @ts-expect-error
      routing.path('shop', { locale: 'de', params: { slug: 1 } });

      const options = await loadMessages('de');
      createTranslator({ ...options, namespace: defineMessages('new', { a: 'A' }) })('a');
      const cart = createTranslator({ ...options, namespace: colocated(file) });
      cart('items', { count: 1 });
      // @ts-expect-error
      cart('items', { count: 'many' });`,
  });
  await writeTypes(await loadProject({ root }));
  const tsc = createRequire(import.meta.url).resolve('typescript/lib/tsc.js');
  expect(run(process.execPath, [tsc, '-p', join(root, 'tsconfig.json')])).toEqual({
    ok: true,
    output: '',
  });
});
