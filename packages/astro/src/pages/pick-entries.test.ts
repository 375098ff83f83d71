import { createRouting } from '@glossa/core/routing';
import { expect, test } from 'vitest';
import { pickEntries } from './pick-entries.ts';

const file = (id, path = `${id}.md`, data = {}) => ({ id, filePath: `src/blog/${path}`, data });

function pick(entries, locale, options = {}) {
  const routing = createRouting({ locales: ['en', 'pt', 'pt-BR'], ...options });
  return pickEntries(entries, routing, locale).map(({ entry }) => `${entry.locale}:${entry.slug}`);
}

test('takes each entry from the nearest locale that has it', () => {
  const entries = [
    ...['en/a', 'en/b', 'en/deep/c', 'pt/a', 'pt/b'].map((id) => file(id)),
    file('pt-br/a', 'pt-BR/a.mdx'),
  ];
  expect(pick(entries, 'pt-BR')).toEqual(['pt-BR:a', 'pt:b', 'en:deep/c']);
  expect(pick(entries, 'pt-BR', { fallbacks: false })).toEqual(['pt-BR:a']);
});

test('pairs by file name or by key, whatever the slugs, and gives a slug to one entry only', () => {
  const key = { translationKey: 7 };
  const entries = [
    ...[file('a'), file('olá', 'pt/a.md'), file('index'), file('pt', 'pt/index.md')],
    ...[file('b', 'b.md', key), file('pt/c', 'pt/c.md', key), file('c')],
  ];
  expect(pick(entries, 'pt')).toEqual(['pt:olá', 'pt:', 'pt:c']);
  expect(pick(entries, 'en')).toEqual(['en:a', 'en:index', 'en:b', 'en:c']);
});

test('reads entries that have no file of their own', () => {
  const rows = [file('a', 'all.json'), file('b', 'all.json'), file('a', 'pt/all.json')];
  expect(pick(rows, 'pt')).toEqual(['pt:a', 'en:b']);
  expect(pick([{ id: 'pt/a' }, { id: 'en/a' }, { id: 'pt' }], 'pt')).toEqual(['pt:a', 'en:pt']);
});
