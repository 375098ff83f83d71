import { expectTypeOf, test } from 'vitest';
import { accessors, createTranslator, type RichSegment } from '../index.ts';

const messages = {
  buttons: { save: 'Save', name: 'Name' },
  items: '{count, plural, other {# items}}',
  'items.none': 'Nothing',
  terms: 'Read <link>this</link>, {name}',
  faq: [{ q: 'Why?' }],
} as const;

test('types paths and values', () => {
  const m = accessors(createTranslator({ locale: 'en', messages }));
  expectTypeOf(m.buttons.save()).toBeString();
  expectTypeOf(m.buttons.name()).toBeString();
  expectTypeOf(m.items({ count: 1 })).toBeString();
  expectTypeOf(m.items.none()).toBeString();
  expectTypeOf(m.faq[0].q()).toBeString();
  expectTypeOf(m.terms.rich({ name: 'Ada' })).toEqualTypeOf<RichSegment[]>();
  m.terms.markup({ name: 'Ada', link: (html) => html });
  // @ts-expect-error no such message
  m.buttons.cancel();
  // @ts-expect-error a group is no message
  m.buttons();
  // @ts-expect-error count is required
  m.items();
  // @ts-expect-error count is a number
  m.items({ count: 'one' });
  // @ts-expect-error the link needs a renderer
  m.terms.markup({ name: 'Ada' });
});

test('follows the namespace', () => {
  const m = accessors(createTranslator({ locale: 'en', messages, namespace: 'buttons' }));
  m.save();
  // @ts-expect-error outside the namespace
  m.items({ count: 1 });
});

test('accepts any path without types', () => {
  const m = accessors(createTranslator({ locale: 'en', messages: {} as Record<string, string> }));
  expectTypeOf(m.any?.path?.({ value: 1 })).toEqualTypeOf<string | undefined>();
});
