import { expect, test } from 'vitest';
import { flatten } from './flatten.ts';

test('puts a prefix before every key', () => {
  const catalog = { a: { b: 'x' }, list: ['y'] };
  expect(flatten(catalog, 'shop.cart')).toEqual({ 'shop.cart.a.b': 'x', 'shop.cart.list.0': 'y' });
  const plain = { 'a.b': 'x', 'list.0': 'y' };
  expect([flatten(catalog, ''), ...[catalog, catalog].map(flatten)]).toEqual([plain, plain, plain]);
});
