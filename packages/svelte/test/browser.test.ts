import { createI18n, createLocaleStore } from '@glossa/core';
import { RichText } from '@glossa/svelte';
import { cleanup, render } from '@testing-library/svelte';
import { flushSync } from 'svelte';
import { afterEach, expect, test } from 'vitest';
import App from './components/app.svelte';
import Cart from './components/cart.svelte';
import Paths from './components/paths.svelte';
import { ar, en } from './messages.ts';

const html = (id) => document.getElementById(id).innerHTML.replace(/<!--.*?-->/g, '');
const SOURCE = Symbol.for('glossa.source');

function createSource(options) {
  const listeners = new Set<() => void>();
  return {
    listeners,
    getOptions: () => options,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    set(next) {
      options = next;
      for (const listener of listeners) listener();
      flushSync();
    },
  };
}

afterEach(() => {
  cleanup();
  delete globalThis[SOURCE];
});

test('renders tags with snippets, adding no white space', () => {
  render(App, { locale: 'en', messages: en });
  expect(html('terms')).toBe('Ada, read <a href="/terms">the <b>terms</b></a>.<br>Now!');
});

test('values stay text', () => {
  render(App, { locale: 'en', messages: en, name: '<img src=x>' });
  expect(document.querySelector('img')).toBeNull();
  expect(html('terms')).toContain('&lt;img src=x&gt;');
});

test.each(['segments', 'constructor', 'children'])('a tag named %s keeps its text', (tag) => {
  const { container } = render(RichText, { segments: [{ tag, children: ['text'] }] });
  expect(container.textContent).toBe('text');
});

test('follows the locale and the values', async () => {
  const { rerender } = render(App, { locale: 'en', messages: en, count: 1 });
  expect(html('items')).toBe('1 item');
  await rerender({ count: 2 });
  expect(html('items')).toBe('2 items');
  await rerender({ locale: 'ar-EG', messages: ar });
  expect([html('items'), html('terms'), html('price')]).toEqual(['منتجان', 'شروط', '١٬٢٣٤٫٥']);
  expect(document.getElementById('items')).toMatchObject({ lang: 'ar-EG', dir: 'rtl' });
});

test('a nested provider adds to its parent', () => {
  render(App, { locale: 'en', messages: en, inner: { messages: { 'cart.items': 'inner' } } });
  expect(html('items')).toBe('inner');
  expect(html('terms')).toContain('Ada, read');
});

test('a prop that is undefined is inherited', () => {
  render(App, { locale: 'en', messages: en, inner: { locale: undefined, messages: undefined } });
  expect(html('items')).toBe('1 item');
});

test('follows a locale store as it loads, switches and gains messages', async () => {
  const i18n = createI18n({ locales: ['en', 'ar'], load: async (locale) => ({ en, ar })[locale] });
  const store = createLocaleStore(i18n);
  render(App, { store, count: 2 });
  await expect.poll(() => html('items')).toBe('2 items');
  await store.setLocale('ar');
  flushSync();
  expect(html('items')).toBe('منتجان');
  i18n.addMessages('ar', { 'cart.items': 'new' });
  flushSync();
  expect(html('items')).toBe('new');
});

test('accessors follow the locale', () => {
  globalThis[SOURCE] = createSource({ locale: 'en', messages: en });
  render(Paths);
  expect(html('items')).toBe('2 items');
  globalThis[SOURCE].set({ locale: 'ar', messages: ar });
  expect(html('items')).toBe('منتجان');
});

test('follows a store, and lets go of it', async () => {
  const store = createSource({ locale: 'en', messages: en });
  const { unmount } = render(App, { store, count: 2 });
  expect(html('items')).toBe('2 items');
  store.set({ locale: 'ar', messages: ar });
  expect(html('items')).toBe('منتجان');
  unmount();
  await expect.poll(() => store.listeners.size).toBe(0);
});

test("without a provider it follows the page's source", () => {
  globalThis[SOURCE] = createSource({ locale: 'en', messages: en });
  render(Cart, { count: 2 });
  expect(html('items')).toBe('2 items');
  globalThis[SOURCE].set({ locale: 'ar', messages: ar });
  expect(html('items')).toBe('منتجان');
});

test('with neither, it says what to add', () => {
  expect(() => render(Cart)).toThrow(/<TranslationProvider/);
});
