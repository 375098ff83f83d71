import { expectTypeOf, test } from 'vitest';
import {
  type Accessor,
  type AnySpec,
  accessors,
  colocated,
  createTranslator,
  defineMessages,
  type InferredFrom,
  type MessageGroup,
  type MessageSpecOf,
  type RichSegment,
} from '../index.ts';

test("a library's declaration file can name the types of what it exports", () => {
  const cart = defineMessages('cart', { title: 'Cart' });
  expectTypeOf(cart).toEqualTypeOf<
    MessageGroup<{ title: MessageSpecOf<'Cart'> } & InferredFrom<{ readonly title: 'Cart' }>>
  >();
  expectTypeOf(colocated({ title: { en: 'Cart' } })).toEqualTypeOf<
    MessageGroup<Record<'title', AnySpec>>
  >();
  const m = accessors(createTranslator({ locale: 'en', messages: {}, namespace: cart }));
  expectTypeOf(m.title).toExtend<Accessor<MessageSpecOf<'Cart'>, RichSegment[]>>();
});
