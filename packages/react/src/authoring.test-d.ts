import { accessors, type MessageGroup } from '@glossa/core';
import { createElement, type ReactNode } from 'react';
import { expectTypeOf, test } from 'vitest';
import { createReactTranslator, useTranslations } from './index.ts';

test("types accessors from React's translator, with React nodes for rich text", () => {
  const messages = { cart: { terms: 'Read <b>this</b>, {name}' } } as const;
  const m = accessors(createReactTranslator({ locale: 'en', messages }));
  const b = (chunks: ReactNode) => createElement('b', null, chunks);
  expectTypeOf(m.cart.terms({ name: 'Ada' })).toBeString();
  expectTypeOf(m.cart.terms.rich({ name: createElement('i'), b })).toEqualTypeOf<ReactNode>();
  // @ts-expect-error b needs a renderer
  m.cart.terms.rich({ name: 'Ada' });
  // @ts-expect-error no such message
  m.cart.title();
});

test('types accessors from a flat schema, as `glossa types` writes one', () => {
  type Schema = { 'cart.items': { values: { count: number }; tags: never } };
  const m = accessors(useTranslations({} as MessageGroup<Schema>));
  m.cart.items({ count: 1 });
  // @ts-expect-error count is required
  m.cart.items();
});
