import {
  createGetTranslations,
  TranslationProvider,
  type useLocale,
  useTranslations,
} from '@glossa/react';
import { expectTypeOf, test } from 'vitest';

export function Untyped() {
  const { t } = useTranslations('any');
  t('thing', { x: 1 });
  t.rich('thing', { x: <b />, link: (chunks) => <a href="/">{chunks}</a> });
  return <TranslationProvider locale="any" messages={{}} />;
}

test('with nothing registered, everything accepts strings', () => {
  expectTypeOf<ReturnType<typeof useLocale>>().toEqualTypeOf<string>();
});

test('createGetTranslations is typed from the default locale', () => {
  const getTranslations = createGetTranslations(
    { en: { nav: { terms: '<link>{name}</link> {n, number}' } }, es: {} },
    'en',
  );
  const t = getTranslations('es', 'nav');
  t.rich('terms', { name: <b />, n: 1, link: (chunks) => <a href="/">{chunks}</a> });
  t.rich('terms', { name: false, n: 1, link: <b /> });
  t.rich('terms', { name: null, n: 1 }, { link: <b /> });
  // @ts-expect-error: a number cannot be an element
  t.rich('terms', { name: 'Ada', n: <b />, link: () => null });
  // @ts-expect-error: the tag needs a function
  t.rich('terms', { name: 'Ada', n: 1 });
  // @ts-expect-error: an element cannot be printed as text
  t('terms', { name: <b />, n: 1 });
  // @ts-expect-error: no such namespace
  getTranslations('es', 'nva');
});
