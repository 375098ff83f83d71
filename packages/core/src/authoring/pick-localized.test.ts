import { afterEach, expect, test, vi } from 'vitest';
import { pickLocalized } from './pick-localized.ts';

afterEach(() => vi.unstubAllGlobals());

test.each([
  [{ en: 'Hi', ko: '안녕' }, 'ko-KR', '안녕'],
  [['en:Hi', 'ko:안녕'], ['ja', 'ko'], '안녕'],
  [['en:Note: 10:30\nsharp', 'ko:안녕'], 'fr, en;q=0.5', 'Note: 10:30\nsharp'],
  [['Warning: no label', 'ko:안녕'], 'en', 'Warning: no label'],
  [{ pt_BR: 'Oi', pt_PT: 'Olá' }, 'pt-AO', 'Olá'],
  [{ ko: '안녕', en: 'Hi' }, 'fr', '안녕'],
  [{ ko: '안녕', es: 'Hola' }, 'popularity', 'Hola'],
  [{ ko: '안녕', es: 'Hola' }, ['ko', 'popularity'], '안녕'],
  [{ _type: 'text', de: '', fr: null, en: 'Hi' }, 'de, fr', 'Hi'],
  [{ en: 'Hi' }, 'constructor', 'Hi'],
  ['en:Hello', 'en', 'Hello'],
  ['pt-BR:Oi: tudo', 'en', 'Oi: tudo'],
  ['Tip: plain text', 'en', 'Tip: plain text'],
  ['re: plain text', 'en', 're: plain text'],
  ['tel:123', 'en', 'tel:123'],
  [{}, 'en', ''],
  [null, 'en', ''],
])('picks from %j for %j', (text, locales, expected) => {
  expect(pickLocalized(text, locales)).toBe(expected);
});

test('goes by the navigator, or by popularity where there is none', () => {
  const text = { is: 'Hæ', ko: '안녕', 'zh-TW': '你好' };
  vi.stubGlobal('navigator', { languages: ['fr', 'ko'] });
  expect(pickLocalized(text)).toBe('안녕');
  vi.stubGlobal('navigator', undefined);
  expect(pickLocalized(text)).toBe('你好');
});
