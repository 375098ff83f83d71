// @vitest-environment jsdom
import { act } from 'react';
import { createRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import {
  getPathname,
  Link,
  locales,
  usePathname,
  useRouter,
  useTranslations,
} from '../src/index.ts';
import { TestProvider } from '../src/testing.ts';

vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);

function Header() {
  const router = useRouter();
  return (
    <nav title={usePathname()}>
      <Link href="/cart">{useTranslations()('tins', { count: 2 })}</Link>
      {locales.map((locale) => (
        <Link key={locale} locale={locale} />
      ))}
      <button type="button" onClick={() => router.push('/cart?step=2')} />
    </nav>
  );
}

function render(props) {
  const host = document.body.appendChild(document.createElement('div'));
  const root = createRoot(host);
  onTestFinished(() => act(() => root.unmount()));
  const messages = { tins: '{count, plural, one {# lata} other {# latas}}' };
  act(() =>
    root.render(
      <TestProvider locale="es" messages={messages} {...props}>
        <Header />
      </TestProvider>,
    ),
  );
  const links = [...host.querySelectorAll('a')];
  return { host, links, targets: links.map((link) => link.getAttribute('href')) };
}

test('renders links with only a locale and its messages', () => {
  const { host, targets } = render();
  expect([host.textContent, targets]).toEqual(['2 latas', ['/cart', '/']]);
});

test('follows a config, stands on a page, and tells a spy where it goes', () => {
  const config = { locales: ['en', 'es'], routes: { cart: { en: '/cart', es: '/carrito' } } };
  const push = vi.fn();
  const { host, links, targets } = render({ config, pathname: '/cart', router: { push } });
  expect(targets).toEqual(['/es/carrito', '/en/cart', '/es/carrito']);
  expect(host.querySelector('nav').title).toBe('/cart');
  expect(getPathname('cart', { locale: 'es' })).toBe('/es/carrito');
  act(() => links[1].click());
  act(() => host.querySelector('button').click());
  expect(push.mock.calls.map(([path]) => path)).toEqual(['/en/cart', '/es/carrito?step=2']);
});

test('names the locale in a link to a domain that has several', () => {
  const domains = { en: 'one.test', fr: 'one.test', es: 'two.test', de: 'three.test' };
  const config = { locales: Object.keys(domains), prefix: 'as-needed', domains };
  const html = renderToString(
    <TestProvider locale="es" messages={{ tins: 'latas' }} config={config}>
      <Header />
    </TestProvider>,
  );
  expect(html.match(/(?<=href=")[^"]*/g)).toEqual([
    '/cart',
    'https://one.test/en',
    'https://one.test/fr',
    '/',
    'https://three.test/',
  ]);
});
