// `next build` checks this file against the types that it generates for the app in the docs.
import { defineMessages } from '@glossa/core';
import {
  type Href,
  Link,
  type LinkProps,
  getPathname as pathnameIn,
  redirect,
  usePathname,
  useRouter,
  useTranslations,
} from '@glossa/next-static';
import {
  getAlternates,
  getLocale,
  getPathname,
  getSitemapEntries,
  getTranslations,
} from '@glossa/next-static/server';
import type { ComponentProps } from 'react';

const Whole = (props: ComponentProps<typeof Link>) => <Link {...props} />;
const Part = ({ href, ...rest }: ComponentProps<typeof Link>) => <Link href={href} {...rest} />;
const Omitted = (props: Omit<LinkProps, 'className'>) => <Link {...props} className="a" />;
interface Extended extends LinkProps {
  tone: string;
}
const Extending = ({ tone, ...rest }: Extended) => <Link {...rest} className={tone} />;
const Checking = <const Name extends string>(props: LinkProps<Name>) => <Link<Name> {...props} />;

export const wrapped = (
  <>
    <Whole href="/cart" />
    <Part href={{ pathname: '/cart', query: { a: 1 } }} locale="es" />
    <Omitted href="/shop/[id]" params={{ id: 1 }} />
    <Extending href="cart" tone="a" />
    <Checking href="/shop/[id]" params={{ id: 1 }} />
    {/* @ts-expect-error: no such route */}
    <Checking href="crat" />
    {/* @ts-expect-error: no such locale */}
    <Omitted href="/cart" locale="fr" />
  </>
);

export function guard(user: string | undefined): string {
  if (!user) redirect('/cart', { type: 'push' });
  // @ts-expect-error: the params are missing
  pathnameIn('/shop/[id]', { locale: 'es' });
  return pathnameIn({ pathname: '/shop/[id]', params: { id: user } }, { locale: 'es' });
}

export function Links({ anywhere, target }: { anywhere: string; target: Href }) {
  const router = useRouter();
  const pathname = usePathname();
  router.replace(pathname, { locale: 'es', scroll: false });
  router.push(anywhere);
  router.push(target, { locale: 'es' });
  router.push('/shop/[id]', { params: { id: 1 } });
  router.push({ pathname: '/shop/[id]', params: { id: 1 }, query: { a: 1 } }, { locale: 'en' });
  // @ts-expect-error: no such locale
  router.push('/cart', { locale: 'fr' });
  // @ts-expect-error: the params are missing
  router.push('/shop/[id]');
  // @ts-expect-error: no such key
  useTranslations('cart')('nope');
  return (
    <>
      <Link href="/cart?step=2" className="a" prefetch={false} />
      <Link href="cart" locale="en" />
      <Link href={anywhere} />
      <Link href={target} />
      <Link href={pathname} locale="es" />
      <Link href={`/shop/${anywhere}`} />
      <Link href="/shop/[id]" params={{ id: 42 }} />
      <Link href="/blog/[slug]" params={{ slug: { en: 'green-tea', es: 'té-verde' } }} />
      <Link href={{ pathname: '/cart', query: { step: 2 } }} />
      <Link href={{ query: { step: 2 } }} />
      <Link href="#top" />
      <Link href="https://example.org:8080/a" />
      <Link href="mailto:a@example.org" />
      {/* @ts-expect-error: no such route */}
      <Link href="crat" />
      {/* @ts-expect-error: no such locale */}
      <Link href="/cart" locale="fr" />
      {/* @ts-expect-error: the params are missing */}
      <Link href="/shop/[id]" />
      {/* @ts-expect-error: no such param */}
      <Link href="/shop/[id]" params={{ slug: 1 }} />
    </>
  );
}

export async function server(fromParams: string) {
  const locale: 'en' | 'es' = await getLocale();
  const t = await getTranslations({ locale: fromParams, namespace: 'cart' });
  t('tins', { count: 1 });
  // @ts-expect-error: the count is missing
  t('tins');
  // @ts-expect-error: no such namespace
  await getTranslations('nope');
  const defined = await getTranslations(defineMessages('own', { hello: 'Hi {name}' }));
  defined('hello', { name: 'Ada' });
  // @ts-expect-error: no such key
  defined('bye');
  await getAlternates('/cart', { locales: ['en'] });
  await getPathname('cart', { locale });
  getSitemapEntries([{ href: '/shop/[id]', params: { id: 1 }, locales: ['es'] }]);
}
