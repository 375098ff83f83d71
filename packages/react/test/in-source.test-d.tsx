import { defineMessages } from '@glossa/core';
import { expectTypeOf, test } from 'vitest';
import { EnumMessage, Message, useTranslations } from '../src/index.ts';

const status = defineMessages('status', { open: 'Open', paid: 'Paid' });
const cart = defineMessages('cart', { hi: 'Hi {name}', terms: '<a>Terms</a>' });

test('the hook is typed by a group', () => {
  expectTypeOf(useTranslations(status)).parameter(0).toEqualTypeOf<'open' | 'paid'>();
});

test('Message is typed from its default, or from its id', () => {
  <Message id="new" defaultMessage="Hi" />;
  <Message defaultMessage="Hi {name}" values={{ name: <b>Ada</b> }} />;
  <Message defaultMessage="<a>Hi</a>" values={{ a: (chunks) => <b>{chunks}</b> }} />;
  <Message defaultMessage="<a>Hi</a>">{(text) => <input placeholder={text} />}</Message>;
  <Message namespace={cart} id="hi" values={{ name: 'Ada' }} />;
  <Message id="untyped" values={{ any: 1 }} />;
  // @ts-expect-error: name is missing
  <Message defaultMessage="Hi {name}" />;
  // @ts-expect-error: a has no renderer
  <Message namespace={cart} id="terms" />;
  // @ts-expect-error: no such key, and no default
  <Message namespace={cart} id="bye" />;
});

test('EnumMessage takes the keys of its group', () => {
  <EnumMessage namespace={status} value="open" />;
  <EnumMessage namespace="untyped" value={1} />;
  <EnumMessage namespace={defineMessages('n', { 0: 'Zero' })} value={0} />;
  <EnumMessage namespace={status}>
    {(_text, options) => {
      expectTypeOf(options).items.toEqualTypeOf<{ value: 'open' | 'paid'; label: string }>();
      return null;
    }}
  </EnumMessage>;
  // @ts-expect-error: no such member
  <EnumMessage namespace={status} value="late" />;
  // @ts-expect-error: one of the messages needs a name
  <EnumMessage namespace={cart} value="hi" />;
});
