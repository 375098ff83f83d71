import { describe, expectTypeOf, test } from 'vitest';
import { createI18n, createTranslator, defineTranslations } from '../index.ts';

interface Spec {
  title: string;
  hello: (values: { name: string }) => string;
  cart: { items: (values: { count: number }) => string };
}

const en = {
  title: 'Shop',
  hello: 'Hi <b>{name}</b>',
  cart: { items: '{count, plural, one {# item} other {# items}}' },
} as const;

describe('a spec written by hand', () => {
  test('types function messages, and the translator', () => {
    const messages = defineTranslations<Spec>()({
      en,
      de: {
        title: 'Laden',
        hello: 'Hallo {name}',
        cart: {
          items: ({ count }, locale) => {
            expectTypeOf(count).toEqualTypeOf<number>();
            return count.toLocaleString(locale);
          },
        },
      },
    });
    const t = createI18n({ messages, defaultLocale: 'en' }).get('de');
    t('title');
    t('cart.items', { count: 1 });
    t.markup('hello', { name: 'Ada', b: (html) => html });
    // @ts-expect-error the spec says that name is a string
    t('hello', { name: 1 });
    // @ts-expect-error count is required
    t('cart.items');
  });

  test('refuses faults in any locale', () => {
    const define = defineTranslations<Spec>();
    // @ts-expect-error cart.items is missing
    define({ en, de: { ...en, cart: {} } });
    // @ts-expect-error a misspelt placeholder
    define({ en, de: { ...en, hello: 'Hallo {nmae}' } });
    // @ts-expect-error also in the base locale
    define({ en: { ...en, hello: 'Hi {nmae}' } });
    // @ts-expect-error also inside a plural
    define({ en, de: { ...en, cart: { items: '{count, plural, other {{cuont}}}' } } });
    // @ts-expect-error title has no placeholders
    define({ en, de: { ...en, title: 'Laden {name}' } });
    // @ts-expect-error a misspelt tag
    define({ en, de: { ...en, hello: 'Hallo <i>{name}</i>' } });
    // @ts-expect-error a key that the spec lacks
    define({ en, de: { ...en, extra: 'Mehr' } });
    // @ts-expect-error text in place of a group
    define({ en, de: { ...en, cart: 'Korb' } });
    // @ts-expect-error a function of other values
    define({ en, de: { ...en, hello: ({ nmae }: { nmae: string }) => nmae } });
  });

  test('takes values as an object, paths, optional keys and lists', () => {
    const define = defineTranslations<{
      hello: { user: { name: string } };
      bye: undefined;
      hint?: string;
      steps: string[];
    }>();
    const fr = { hello: 'Salut {user.name}', bye: 'Adieu', steps: ['Un', 'Deux'] } as const;
    const messages = define({ fr, de: { ...fr, hello: ({ user }) => user.name, hint: 'Tipp' } });
    const t = createTranslator({ locale: 'fr', messages: messages.fr });
    t('hello', { user: { name: 'Ada' } });
    t('steps.1');
    // @ts-expect-error a misspelt path
    define({ fr: { ...fr, hello: 'Salut {user.nom}' } });
    // @ts-expect-error bye has no values
    define({ fr: { ...fr, bye: 'Adieu {name}' } });
  });
});

describe('a spec inferred from the base locale', () => {
  test('lets a translation drop a placeholder, or make it a plural', () => {
    const messages = defineTranslations()({
      en: { left: '{count} left', sum: ({ total }: { total: number }) => `${total}` },
      ru: { left: '{count, plural, one {осталась #} other {осталось #}}', sum: '{total, number}' },
      ja: { left: '残りわずか', sum: ({ total }: { total: number }) => `${total}円` },
    });
    defineTranslations()({ en, de: { ...en, cart: { items: ({ count }) => `${count}` } } });
    const t = createI18n({ messages, defaultLocale: 'en' }).get('ru');
    t('left', { count: 1 });
    // @ts-expect-error total is a number
    t('sum', { total: '1' });
  });

  test('refuses faults', () => {
    // @ts-expect-error hello is missing
    defineTranslations()({ en, de: { title: 'Laden', cart: en.cart } });
    // @ts-expect-error a misspelt placeholder
    defineTranslations()({ en, de: { ...en, hello: 'Hallo {nmae}' } });
    // @ts-expect-error the same, with the spec named
    defineTranslations<typeof en>()({ de: { ...en, hello: 'Hallo {nmae}' } });
  });

  test('takes another base locale, and needs one where there is no en', () => {
    defineTranslations()({ de: { hi: 'Hallo {name}' }, fr: { hi: 'Salut {name}' } }, 'de');
    // @ts-expect-error fr is checked against de
    defineTranslations()({ de: { hi: 'Hallo {name}' }, fr: { hi: 'Salut {nom}' } }, 'de');
    // @ts-expect-error no base locale
    defineTranslations()({ de: { hi: 'Hallo' } });
    // @ts-expect-error not one of the locales
    defineTranslations()({ de: { hi: 'Hallo' } }, 'it');
  });
});
