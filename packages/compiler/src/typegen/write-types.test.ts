import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { createFolder, writeFiles } from '@glossa/repo/folder';
import { run } from '@glossa/repo/workspace';
import { expect, test } from 'vitest';
import { loadProject } from '../project/load-project.ts';
import { writeTypes } from './write-types.ts';

const TSC = createRequire(import.meta.url).resolve('typescript/bin/tsc');
/** Inside the package, where `@glossa/core` resolves. */
const SCRATCH = join(import.meta.dirname, '../../.scratch');
const MOST_INSTANTIATIONS = 100_000;

const PRELUDE = `import { createTranslator, type Locale } from '@glossa/core';
  import type { RegisteredRouting } from '@glossa/core/routing';
  declare const messages: Record<string, string>;
  const t = createTranslator({ locale: 'en', messages });`;

/** Compiles statements beside the generated types; each of `wrong` must be an error, and no other. */
async function typecheck(files, config, right, wrong, skipLibCheck = false) {
  const root = createFolder(files, SCRATCH);
  await writeTypes(await loadProject({ root, config }));
  const lines = [PRELUDE, ...right, ...wrong.map((line) => `// @ts-expect-error\n${line}`)];
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: 'preserve',
    lib: ['es2023', 'webworker'],
    types: [],
    skipLibCheck,
  };
  writeFiles(root, { 'app.ts': lines.join('\n'), 'tsconfig.json': { compilerOptions } });
  const { ok, output } = run(process.execPath, [TSC, '-p', root, '--extendedDiagnostics'], {
    timeout: 100_000,
  });
  expect(ok, output).toBe(true);
  return Number(/Instantiations:\s+(\d+)/.exec(output)[1]);
}

test('types keys, values, tags, locales and routes from any format', async () => {
  const files = {
    'm/en/cart.yaml': 'items: "{count, plural, one {# item} other {# items}}"\nfaq:\n  - q: Why?\n',
    'm/en/mail.ftl': 'hello = Hello, { $name }!\n',
    'm/en/app.json': {
      terms: 'Read <link>this</link> by {day, date}',
      owner: '{user.name}',
      friend: 'Friend',
      user: '{context, select, hi {Hi {name}} undefined {User {id}} other {User {id}}}',
      'Say "hi". Then\\go\n': 'Odd',
      broken: '{',
      size: '{v, format, bytes}',
      a: { title: 'One */ @deprecated' },
      b: { title: 'Another' },
    },
    'm/de/app.json': {
      friend: '{gender, select, female {a} undefined {b} other {b}}',
      owner: '{user.name} {gender, select, female {a} other {b}}',
    },
  };
  const config = {
    locales: ['en', 'de'],
    messages: ['json', 'yaml', 'ftl'].map((extension) => `m/{locale}/{namespace}.${extension}`),
    routes: { shop: { en: '/shop/[id]', de: '/laden/[id]' } },
  };
  const right = [
    "const cart = createTranslator({ locale: 'de', messages, namespace: 'cart' });",
    "cart('items', { count: 2 }); cart('faq.0.q'); cart.raw('faq');",
    "t('mail.hello', { name: 'Ada' });",
    "const keys: Record<Parameters<typeof cart>[0], 1> = { items: 1, 'faq.0.q': 1 };",
    "t.markup('app.terms', { day: new Date(), link: (html) => html });",
    "t('app.owner', { user: { name: 'Ada' } }); t('app.owner', { 'user.name': 'Ada' });",
    "t('app.user', { id: 1 }); t('app.user', { id: 1, context: 'hi', name: 'Ada' });",
    "t('app.terms', { day: '2025-01-20' }); t('app.size', { v: [1], digits: 2 });",
    "t('app.size', { v: 1, gender: 'female' }); t('app.owner', { 'user.name': 'Ada', gender: 'x' });",
    "const root = createTranslator({ locale: 'en', messages, namespace: '' }); root('app.friend');",
    "const named: import('@glossa/core').TFunction = root;",
    "const alike: import('@glossa/core').TFunction<'app.a'> = createTranslator({ locale: 'en', messages, namespace: 'app.b' });",
    "t('app.friend'); t('app.friend', { gender: 'female' });",
    `t(${JSON.stringify('app.Say "hi". Then\\go\n')}); t('app.broken');`,
    "declare const routing: RegisteredRouting; routing.path('shop', { locale: 'de', params: { id: 1 } });",
  ];
  const wrong = [
    "t('cart.itmes', { count: 2 });",
    "cart('mail.hello', { name: 'Ada' });",
    "cart('items');",
    "root('title');",
    "t('app.size', { digits: 2 });",
    "cart('items', { count: 'two' });",
    "t('mail.hello', { nmae: 'Ada' });",
    "t('app.owner', { user: {} });",
    "t('app.user', { name: 'Ada' });",
    "t.markup('app.terms', { day: 0 });",
    "t.markup('app.terms', { day: 0, lnik: (html: string) => html });",
    "createTranslator({ locale: 'en', messages, namespace: 'crat' });",
    "const locale: Locale = 'fr';",
    "routing.path('shop', { locale: 'de', params: { slug: 1 } });",
  ];
  await typecheck(files, config, right, wrong);
});

test('keeps 500 calls against 20,000 keys within 100,000 instantiations', async () => {
  // Each value has a name of its own, so no two calls can share the compiler's work.
  const kinds = [
    (n) => [`Text ${n}`, (t, key) => `${t}('${key}');`],
    (n) => [`Hi {name${n}}`, (t, key) => `${t}('${key}', { name${n}: 'Ada' });`],
    (n) => [
      `{count${n}, plural, one {#} other {#}}`,
      (t, key) => `${t}('${key}', { count${n}: 1 });`,
    ],
    (n) => [
      `<b>{who${n}}</b>`,
      (t, key) => `${t}.markup('${key}', { who${n}: 'Ada', b: (html) => html });`,
    ],
  ];
  const messages = {};
  const right = [];
  for (let n = 0; n < 20_000; n++) {
    const [page, key] = [`page${Math.floor(n / 200)}`, `part${n % 10}.key${n}`];
    const [message, call] = kinds[Math.floor(n / 40) % kinds.length](n);
    messages[`${page}.${key}`] = message;
    if (n % 200 === 0)
      right.push(
        `const ${page} = createTranslator({ locale: 'en', messages, namespace: '${page}' });`,
      );
    if (n % 40 === 0) right.push(n % 120 === 0 ? call('t', `${page}.${key}`) : call(page, key));
  }
  const wrong = [
    "t('page0.part0.key1');",
    "page0('part0.key40', { name: 'Ada' });",
    "page0('part0.key80', { count80: 'one' });",
    "page0.markup('part0.key120', { who120: 'Ada', i: (html: string) => html });",
    "const locale: Locale = 'fr';",
  ];
  const instantiations = await typecheck(
    { 'messages/en.json': messages },
    { locales: ['en'] },
    right,
    wrong,
    true,
  );
  expect(instantiations).toBeLessThanOrEqual(MOST_INSTANTIATIONS);
});

test('writes only on a change, and never over declarations of the user', async () => {
  const root = createFolder({ 'messages/en.json': { a: 'A' } });
  const update = async () => writeTypes(await loadProject({ root, config: { locales: ['en'] } }));
  expect([await update(), await update()]).toEqual([true, false]);
  writeFiles(root, { 'messages/en.json': { a: 'Reworded' } });
  expect(await update()).toBe(false);
  expect(readFileSync(join(root, 'glossa.d.ts'), 'utf8')).toContain('Reworded');

  writeFiles(root, { 'glossa.d.ts': 'declare const mine: 1;' });
  await expect(update()).rejects.toThrow('was not generated by Glossa');
  expect(readFileSync(join(root, 'glossa.d.ts'), 'utf8')).toBe('declare const mine: 1;');
});
