import { expect, test } from 'vitest';
import { createI18n } from '../index.ts';
import { settingsFor } from './settings-for.ts';

const price = (currency) => ({ style: 'currency', currency });
const options = {
  timeZone: 'UTC',
  formats: { number: { price: price('USD'), share: { style: 'percent' } } },
  perLocale: { ja: { timeZone: 'Asia/Tokyo', formats: { number: { price: price('JPY') } } } },
};

test("a locale's zone and formats go over the general ones, and only in that locale", () => {
  const messages = { m: '{n, number, price} {n, number, share} {n, time, ::H}' };
  const i18n = createI18n({ ...options, messages: { en: messages, ja: messages } });
  expect(i18n.get('ja')('m', { n: 1 })).toBe('￥1 100% 9時');
  expect(i18n.get('en')('m', { n: 1 })).toBe('$1.00 100% 00');
});

test.each(['en', 'constructor'])('%s has the general settings, without perLocale', (locale) => {
  expect(settingsFor(options, locale)).toStrictEqual({ timeZone: 'UTC', formats: options.formats });
});
