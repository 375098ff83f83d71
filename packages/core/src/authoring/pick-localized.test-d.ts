import { expectTypeOf, test } from 'vitest';
import { pickLocalized } from '../index.ts';

test('gives the type of the content', () => {
  expectTypeOf(pickLocalized(['en:Hi'], 'en')).toBeString();
  expectTypeOf(pickLocalized({ en: 'Hi', ko: null as string | null })).toBeString();
  expectTypeOf(pickLocalized(null as { en: string } | null)).toBeString();
  expectTypeOf(pickLocalized({ en: { id: 1 } }, ['en'])).toEqualTypeOf<{ id: number } | ''>();
  // @ts-expect-error not content by locale
  pickLocalized(5);
});
