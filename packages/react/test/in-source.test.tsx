import { colocated, defineMessages, sourceText, withDefault } from '@glossa/core';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { EnumMessage, Message, TranslationProvider, useTranslations } from '../src/index.ts';

const de = {
  cart: { title: 'Warenkorb', terms: 'Lies <a>das</a>, {name}' },
  status: { paid: 'Bezahlt' },
  size: { s: 'Klein', l: 'Groß' },
  'Good morning, {name}': 'Guten Morgen, {name}',
};
const status = defineMessages('status', { open: 'Open', paid: 'Paid', late: '{days} days late' });

const show = (children) =>
  renderToStaticMarkup(
    <TranslationProvider locale="de" messages={de} strict>
      {children}
    </TranslationProvider>,
  );

const cart = defineMessages('cart', { title: 'Cart', pay: '<b>Pay</b>' });
const file = { hi: { en: 'Hi', de: 'Hallo' } };
function Page() {
  const t = useTranslations(cart);
  const text = sourceText(useTranslations());
  const parts = [t('title'), useTranslations(colocated(file))('hi'), withDefault(t, 'new', 'New')];
  return (
    <>
      {[...parts, text('Good morning, {name}', { name: 'Ada' })].join()}
      {t.rich('pay', { b: (chunks) => <b>{chunks}</b> })}
    </>
  );
}

test('groups, files, defaults and text as the key work with the hook', () => {
  expect(show(<Page />)).toBe('Warenkorb,Hallo,New,Guten Morgen, Ada<b>Pay</b>');
});

test('Message shows the translation, else its default', () => {
  const values = { name: <i>Ada</i>, a: (chunks) => <a href="/">{chunks}</a> };
  const terms = 'Lies <a href="/">das</a>, <i>Ada</i>';
  expect(show(<Message id="cart.terms" values={values} />)).toBe(terms);
  expect(show(<Message id="terms" namespace="cart" defaultMessage="Terms" values={values} />)).toBe(
    terms,
  );
  expect(show(<Message id="new" defaultMessage="Hi {name}" values={values} />)).toBe(
    'Hi <i>Ada</i>',
  );
  expect(show(<Message defaultMessage="Good morning, {name}" values={values} />)).toBe(
    'Guten Morgen, <i>Ada</i>',
  );
});

test('a default follows its own locale', () => {
  const props = { id: 'n', defaultMessage: '{n, number}', values: { n: 1.5 } };
  expect(show(<Message {...props} />)).toBe('1.5');
  expect(show(<Message {...props} sourceLocale="de" />)).toBe('1,5');
});

test('the render prop gets plain text', () => {
  const message = (
    <Message id="cart.terms" values={{ name: 'Ada' }}>
      {(text) => <input placeholder={text} />}
    </Message>
  );
  expect(show(message)).toBe('<input placeholder="Lies das, Ada"/>');
});

test('EnumMessage picks one message, and offers them all', () => {
  expect(show(<EnumMessage namespace={status} value="paid" />)).toBe('Bezahlt');
  expect(show(<EnumMessage namespace={status} />)).toBe('');
  expect(show(<EnumMessage namespace={defineMessages('n', { 0: 'Zero' })} value={0} />)).toBe(
    'Zero',
  );
  const list = (text, options) =>
    `${text}: ${options.map(({ value, label }) => `${value}=${label}`)}`;
  expect(
    show(
      <EnumMessage namespace={status} value="open" values={{ days: 2 }}>
        {list}
      </EnumMessage>,
    ),
  ).toBe('Open: open=Open,paid=Bezahlt,late=2 days late');
  expect(show(<EnumMessage namespace="size">{list}</EnumMessage>)).toBe(': s=Klein,l=Groß');
});
