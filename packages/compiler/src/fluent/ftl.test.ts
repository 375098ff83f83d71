import { fileURLToPath } from 'node:url';
import { TranslationProvider, useTranslations } from '@glossa/react';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { ftl } from './ftl.ts';

function Inbox({ count }) {
  const t = useTranslations();
  const b = (chunks) => createElement('b', null, chunks);
  return createElement('p', { title: t('inbox.title') }, t.rich('inbox', { count, b }));
}

test('an indented catalog renders through the React adapter', () => {
  const messages = ftl`
    -brand = Acme
    inbox =
        { $count ->
            [one] <b>One</b> mail in { -brand }
           *[other] <b>{ $count }</b> mails
        }
        .title = Inbox
  `;
  const inboxes = [1, 1200].map((count) => createElement(Inbox, { count }));
  expect(
    renderToStaticMarkup(
      createElement(TranslationProvider, { locale: 'en', messages }, ...inboxes),
    ),
  ).toBe('<p title="Inbox"><b>One</b> mail in Acme</p><p title="Inbox"><b>1,200</b> mails</p>');
});

test.each([
  ['a = A\n  more\nb = B'],
  ['a = A\n      more\n    b = B'],
  ['\n\t\ta = A\n\t\t\tmore\n\t\tb = B\n\t'],
  ['\r\n  a = A\r\n    more\r\n\r\n  b = B\r\n'],
])('strips the margin of %j', (source) => {
  expect(ftl(source)).toEqual({ a: 'A\nmore', b: 'B' });
});

test('an interpolated value is text', () => {
  expect(ftl`a = ${'"{ $x }\nb = c'}!`).toEqual({ a: "\"'{' $x '}'\nb = c!" });
});

test('an error names the line and the key', () => {
  expect(() => ftl('a = A\nb = { -gone }')).toThrow('ftl:2 b: it refers to -gone');
});

test('the entry point needs no Node API', async () => {
  const imported = [];
  await build({
    configFile: false,
    logLevel: 'silent',
    plugins: [{ name: 'record', enforce: 'pre', resolveId: (id) => void imported.push(id) }],
    build: {
      write: false,
      lib: { entry: fileURLToPath(new URL('../fluent.ts', import.meta.url)), formats: ['es'] },
    },
  });
  expect(imported).toContain('@fluent/syntax');
  expect(imported.filter((id) => id.startsWith('node:'))).toEqual([]);
});
