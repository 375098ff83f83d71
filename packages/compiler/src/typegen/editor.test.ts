import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { writeFiles } from '@glossa/repo/folder';
import { afterAll, expect, test } from 'vitest';
import { loadProject } from '../project/load-project.ts';
import { writeTypes } from './write-types.ts';

const APP = [
  "import { accessors, createTranslator } from '@glossa/core';",
  'declare const messages: Record<string, string>;',
  "const t = createTranslator({ locale: 'en', messages });",
  "const cart = createTranslator({ locale: 'en', messages, namespace: 'shop.cart' });",
  "const own = createTranslator({ locale: 'en', messages: { mine: { hi: 'Hi there' } } });",
  "t('shop.cart.title');",
  "cart('title');",
  "cart.markup('terms', { b: (html) => html });",
  "own('mine.hi');",
  'accessors(t).shop.cart.title();',
  'accessors(cart).terms();',
  "accessors(t).mail.hello({ name: 'Ada' });",
];

// Inside the package, where `@glossa/core` resolves.
const scratch = join(import.meta.dirname, '../../.scratch');
mkdirSync(scratch, { recursive: true });
const root = mkdtempSync(join(scratch, 'editor-'));
writeFiles(root, {
  'm/en/shop.json': { cart: { title: 'Your cart', terms: 'Ask <b>@deprecated</b>' } },
  'm/en/mail.yaml': '# Mail\nbye: Bye\nhello: Hello, {name}\n',
  'src/app.ts': APP.join('\n'),
  'tsconfig.json': {
    compilerOptions: { strict: true, module: 'preserve', lib: ['es2023'], types: [] },
  },
});
const config = {
  locales: ['en'],
  messages: ['m/{locale}/{namespace}.json', 'm/{locale}/{namespace}.yaml'],
  routes: { shop: { en: '/shop' } },
  types: 'src/glossa.d.ts',
};
await writeTypes(await loadProject({ root, config }));

const server = spawn(process.execPath, [
  createRequire(import.meta.url).resolve('typescript/lib/tsserver.js'),
  '--disableAutomaticTypingAcquisition',
]);
afterAll(() => {
  server.kill();
  rmSync(root, { recursive: true, force: true, maxRetries: 5 });
});
const waiting = new Map();
createInterface(server.stdout).on('line', (line) => {
  const answer = line.startsWith('{') ? JSON.parse(line) : {};
  waiting.get(answer.request_seq)?.(answer.body);
});

function ask(command, details) {
  const seq = waiting.size + 1;
  const request = { file: join(root, 'src/app.ts'), ...details };
  server.stdin.write(`${JSON.stringify({ seq, type: 'request', command, arguments: request })}\n`);
  return new Promise((resolve) => waiting.set(seq, resolve));
}

/** The place of a word in the line that starts so. */
function at(start, word) {
  const line = APP.findIndex((each) => each.startsWith(start));
  return { line: line + 1, offset: APP[line].indexOf(word) + 1 };
}

void ask('open');

test.each([
  ["t('shop", 't', '"Your cart"'],
  ["cart('", 'cart', '"Your cart"'],
  ['cart.markup', 'markup', '"Ask <b>@deprecated</b>"'],
  ['own(', 'own', '"Hi there"'],
])('hovering the translator in %s shows the source text', async (start, word, text) => {
  expect((await ask('quickinfo', at(start, word))).displayString).toContain(text);
});

test.each([
  ['accessors(t).shop', 'title', 'Your cart', 'm/en/shop.json', 3],
  ['accessors(cart)', 'terms', '`Ask <b>@deprecated</b>`', 'm/en/shop.json', 4],
  ['accessors(t).mail', 'hello', 'Hello, {name}', 'm/en/mail.yaml', 3],
])('%s…%s shows its text, and is defined in its catalog', async (start, word, text, file, line) => {
  expect(await ask('quickinfo', at(start, word))).toMatchObject({ documentation: text, tags: [] });
  expect(await ask('definition', at(start, word))).toMatchObject([
    { file: join(root, file).replaceAll('\\', '/'), start: { line }, end: { line } },
  ]);
});
