import { parseRichSegments } from '@glossa/core';
import { createGetTranslations, renderRichText } from '@glossa/svelte';
import { render } from 'svelte/server';
import { describe, expect, test } from 'vitest';
import App from './components/app.svelte';
import Cart from './components/cart.svelte';
import Note from './components/note.svelte';
import Tagged from './components/tagged.svelte';
import { ar, en } from './messages.ts';

test('nothing leaks between server renders', () => {
  const page = (locale, messages) => render(App, { props: { locale, messages, count: 2 } }).body;
  expect(page('en', en)).toContain('2 items');
  expect(page('ar', ar)).toContain('منتجان');
  expect(page('ar', ar)).not.toContain('2 items');
  expect(() => render(Cart).body).toThrow(/No locale/);
});

test('createGetTranslations needs no provider, and falls back', () => {
  const getTranslations = createGetTranslations({ en, es: { cart: { terms: 'Hola' } } }, 'en');
  expect(getTranslations('es', 'cart')('terms')).toBe('Hola');
  expect(getTranslations('es')('cart.items', { count: 1 })).toBe('1 item');
});

test('RichText takes elements, attributes and components as tags, before snippets', () => {
  const segments = parseRichSegments(
    '<link>A <b>{x}</b></link><line/><note>N</note><u>U</u><i>I</i>',
    { x: '<i>' },
  );
  const html = (tags) =>
    render(Tagged, { props: { segments, tags } }).body.replace(/<!--.*?-->/g, '');
  const link = { as: 'a', href: '/?a="' };
  expect(html({ link, b: 'strong', line: 'hr', note: { as: Note, kind: 'tip' } })).toBe(
    '<a href="/?a=&quot;">A <strong>&lt;i></strong></a><hr><aside class="tip">N</aside><u>U</u>I',
  );
  expect(html({ u: 'mark' })).toBe('A &lt;i>N<mark>U</mark>I');
});

describe('renderRichText', () => {
  const segments = parseRichSegments('<link>A & <bold>{x}</bold></link><br><u>!</u>', { x: '<i>' });

  test('renders elements and functions, and escapes once', () => {
    const html = renderRichText(segments, {
      tags: { bold: 'strong', br: 'br' },
      components: { link: (html) => `<a href="/">${html}</a>` },
    });
    expect(html).toBe('<a href="/">A &amp; <strong>&lt;i&gt;</strong></a><br>!');
  });

  test('keeps only the text of tags that it is not given', () => {
    expect(renderRichText(segments)).toBe('A &amp; &lt;i&gt;<br>!');
  });

  test('refuses markup as an element name', () => {
    expect(() => renderRichText(segments, { tags: { link: 'a href=x' } })).toThrow(/element name/);
  });
});
