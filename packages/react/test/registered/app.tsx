// Compiled alone by registered.test.ts, since filling `Register` affects a whole program.
import { createTranslator, type Messages } from '@glossa/core';
import { TranslationProvider, useLocale, useTranslations } from '@glossa/react';

const en = { title: 'Shop', cart: { items: '{count, plural, other {<b>#</b>}}' } } as const;

declare module '@glossa/core' {
  interface Register {
    locale: 'en' | 'es';
    messages: typeof en;
  }
}

// With `declaration` on, its type must have a name that a user's package can import.
export const exported = createTranslator({ locale: 'en', messages: { hi: 'Hi {name}' } });

export function App() {
  const locale: 'en' | 'es' = useLocale();
  const t = useTranslations('cart');
  t.rich('items', { count: 1, b: (chunks) => <b>{chunks}</b> });
  useTranslations()('cart.items', { count: 1 });
  createTranslator({ ...t.options, namespace: 'cart' })('items', { count: 1 });
  createTranslator({ locale: 'es', messages: { title: 'Tienda' } })('cart.items', { count: 1 });
  createTranslator({ locale: 'en', messages: { unrelated: 'Its own' } })('unrelated');

  // @ts-expect-error: no such namespace
  useTranslations('kart');
  // @ts-expect-error: outside the namespace
  t('title');
  // @ts-expect-error: a count is a number
  t('items', { count: '1' });
  // @ts-expect-error: no such tag
  t.rich('items', { count: 1, i: () => null });
  // @ts-expect-error: an untyped catalog has the registered keys
  createTranslator({ locale: 'es', messages: {} as Messages })('gone');
  return (
    // @ts-expect-error: no such locale
    <TranslationProvider locale="fr" messages={en}>
      {locale}
    </TranslationProvider>
  );
}
