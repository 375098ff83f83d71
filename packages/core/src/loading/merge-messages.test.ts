import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { flatten } from '../catalog/flatten.ts';
import { isMessage, lookup } from '../catalog/lookup.ts';
import { mergeMessages } from './merge-messages.ts';

describe('mergeMessages', () => {
  test('finds under each key what the last catalog that has it says, however it is spelt', () => {
    const name = fc.constantFrom('a', 'b', 'a.b', 'b.a.b', 'a.', '__proto__', 'constructor');
    const { catalog } = fc.letrec((tie) => ({
      catalog: fc.dictionary(name, fc.oneof({ maxDepth: 2 }, fc.uuid(), tie('catalog')), {
        maxKeys: 3,
      }),
    }));
    const count = (group) =>
      Object.values(group).reduce((sum, value) => sum + (isMessage(value) ? 1 : count(value)), 0);
    const unambiguous = catalog.filter((one) => count(one) === Object.keys(flatten(one)).length);
    fc.assert(
      fc.property(fc.array(unambiguous, { minLength: 2, maxLength: 4 }), (catalogs) => {
        const before = JSON.stringify(catalogs);
        const merged = mergeMessages(catalogs);
        for (const [key, text] of new Map(
          catalogs.flatMap((one) => Object.entries(flatten(one))),
        )) {
          expect(lookup(merged, key, isMessage)).toBe(text);
        }
        expect(JSON.stringify(catalogs)).toBe(before);
      }),
      { numRuns: 300 },
    );
  });

  test('replaces a list whole, or one item by its key', () => {
    const base = { faq: [{ q: 'One', a: '1' }, { q: 'Two' }] };
    expect(mergeMessages([base, { faq: [{ q: 'New' }] }])).toEqual({ faq: [{ q: 'New' }] });
    expect(mergeMessages([base, { 'faq.0.q': 'New' }])).toEqual({
      faq: [{ q: 'New', a: '1' }, { q: 'Two' }],
    });
  });

  test('takes precompiled messages whole, and lets no blank hide a text', () => {
    const catalogs = [
      { a: { $g: [1, 'x', 'y'] }, b: 'B', c: 'C' },
      { a: { $g: [1, 'z'] }, b: '', c: null },
    ];
    expect(mergeMessages(catalogs)).toEqual({ a: { $g: [1, 'z'] }, b: 'B', c: 'C' });
    expect(mergeMessages(catalogs, true).b).toBe('');
  });
});
