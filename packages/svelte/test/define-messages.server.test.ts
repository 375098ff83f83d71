import { TranslationProvider } from '@glossa/svelte';
import { render } from 'svelte/server';
import { expect, test } from 'vitest';
import Written from './components/written.svelte';

test('catalogs override a group, whose own text follows English plural rules', () => {
  const props = { locale: 'ru', messages: { shelf: { title: 'Полка' } }, children: Written };
  expect(render(TranslationProvider, { props }).body).toContain('Полка: 21 books');
});
