import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createTranslator, flatten } from '../index.ts';
import { nest, precompile } from '../precompile.ts';

test("flatten and nest are each other's reverse", () => {
  const nested = { faq: [{ q: 'A' }, { q: 'B' }], a: { b: 'C', 'b.c': 'D' }, 'Wait. Go.': 'E' };
  const flat = { 'faq.0.q': 'A', 'faq.1.q': 'B', 'a.b': 'C', 'a.b.c': 'D', 'Wait. Go.': 'E' };
  expect(flatten(nested)).toEqual(flat);
  expect(nest(flat)).toEqual(nested);
});

test('flatten keeps a precompiled message whole, and picks what a translator would', () => {
  expect(Object.keys(flatten(precompile({ a: { b: '{x}' } })))).toEqual(['a.b']);
  expect(flatten({ 'a.b': 'own', a: { b: 'nested' } })).toEqual({ 'a.b': 'own' });
});

test('nesting loses no key', () => {
  const key = fc
    .array(fc.constantFrom('a', '0', '1', '.', '.', ' ', '__proto__', '$g'), {
      minLength: 1,
      maxLength: 6,
    })
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(fc.uniqueArray(key), (keys) => {
      const flat = Object.fromEntries(keys.map((name) => [name, `=${name}`]));
      const t = createTranslator({ locale: 'en', messages: nest(flat), strict: true });
      expect(keys.map((name) => t(name))).toEqual(keys.map((name) => `=${name}`));
      expect(Object.entries(flatten(nest(flat))).sort()).toEqual(Object.entries(flat).sort());
    }),
    { numRuns: 2000 },
  );
});
