import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createHtmlEditor, linkAttribute } from './edit-html.ts';

function edit(pieces) {
  const editor = createHtmlEditor((name, attribute) => {
    if (name === 'html') return { lang: 'de', dir: 'ltr' };
    const key = linkAttribute(name, attribute);
    const href = key && attribute(key);
    return href ? { [key]: `/de${href}` } : undefined;
  });
  return pieces.map((piece) => editor.write(piece)).join('') + editor.end();
}

const CHANGED = [
  ['<a href="/x">é</a>', '<a href="/de/x">é</a>'],
  ['<A title="a > b" HREF=/x>', '<A title="a > b" href="/de/x">'],
  [`<a href = '/x?a="&#38;b' href="/y"/>`, '<a href="/de/x?a=&quot;&amp;b" href="/y"/>'],
  [
    '<form\naction="/x"><button formaction="/y">',
    '<form\naction="/de/x"><button formaction="/de/y">',
  ],
  ['<html class=a lang>', '<html dir="ltr" class=a lang="de">'],
  [
    '<astro-island><a href="/x"><astro-slot><a href="/x"></astro-slot><a href="/x"></astro-island>',
    '<astro-island><a href="/x"><astro-slot><a href="/de/x"></astro-slot><a href="/x"></astro-island>',
  ],
];
const KEPT = [
  '<a hreflang="en" href="/x">',
  '<a data-href="/x" href>',
  '<link rel="stylesheet" href="/x">',
  `<script>'<a href="/x">' < 1</script>`,
  '<style>/* <a href="/x"> */</style>',
  '<textarea><a href="/x"></textarea>',
  '<!-- <a href="/x"> -->',
  '<p title="<a href=/x>">1 < 2</p>',
  '<pre><code><a href="/x"></a></code><a href="/x"></a></pre>',
  '<svg><title/></svg>',
].map((html) => [html, html]);

test.each([...CHANGED, ...KEPT])('%s', (html, expected) => {
  expect(edit([html])).toBe(expected);
});

test('gives the same document wherever it is cut', () => {
  const parts = fc.array(fc.constantFrom(...CHANGED, ...KEPT));
  fc.assert(
    fc.property(parts, fc.integer({ min: 1, max: 30 }), (pairs, size) => {
      const html = pairs.map(([given]) => given).join('');
      const pieces = html.match(new RegExp(`.{1,${size}}`, 'gs')) ?? [];
      expect(edit(pieces)).toBe(pairs.map(([, expected]) => expected).join(''));
    }),
  );
});

test('holds back nothing that is complete, and loses nothing that is not', () => {
  const editor = createHtmlEditor(() => undefined);
  expect(editor.write('<p>one</p>')).toBe('<p>one</p>');
  expect(editor.write('<a href="/x') + editor.end()).toBe('<a href="/x');
});
