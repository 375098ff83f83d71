import { afterEach, describe, expect, test, vi } from 'vitest';
import { createRouting } from '../routing.ts';
import { detectLocale } from './detect-locale.ts';

const locales = ['en', 'de', 'fr', 'pt-BR'];
const request = (url, headers) => new Request(new URL(url, 'https://example.com'), { headers });
const detect = (input, strategy, options) =>
  detectLocale(input, { locales, detect: [strategy], ...options })?.locale;

afterEach(() => vi.unstubAllGlobals());

describe('detectLocale', () => {
  test('takes the first strategy that finds a supported locale, and names it', () => {
    const headers = { cookie: 'locale=ja', 'accept-language': 'fr-CA' };
    expect(detectLocale(request('/de', headers), { locales })).toEqual({
      locale: 'de',
      strategy: 'url',
    });
    expect(detectLocale(request('/', headers), { locales })).toEqual({
      locale: 'fr',
      strategy: 'header',
    });
    expect(detectLocale(request('/'), { locales })).toBeUndefined();
  });

  test('reads a whole path segment after the base', () => {
    expect(detect({ url: '/PT_br/shop' }, 'url')).toBe('pt-BR');
    expect(detect({ url: '/de-luxe' }, 'url')).toBeUndefined();
    expect(detect({ url: '/docs/de' }, 'url', { base: '/docs/' })).toBe('de');
    expect(detect({ url: '/blog/de' }, 'url', { base: '/docs' })).toBeUndefined();
    expect(detect({ url: 'http://[' }, 'url')).toBeUndefined();
  });

  test('reads a subdomain, or listed domains', () => {
    const domains = { de: ['example.de', 'Example.at'], ja: 'example.jp' };
    expect(detect(request('https://pt-br.example.com'), 'domain')).toBe('pt-BR');
    expect(detect(request('https://example.at:8443'), 'domain', { domains })).toBe('de');
    expect(detect(request('https://example.jp'), 'domain', { domains })).toBeUndefined();
    expect(detect(request('https://notexample.de'), 'domain', { domains })).toBeUndefined();
  });

  test('reads the query and a cookie by name', () => {
    const input = request('/?locale=de-AT&hl=fr', { cookie: 'xlocale=en; locale="pt%2DBR"; l=fr' });
    expect(detect(input, 'query')).toBe('de');
    expect(detect(input, 'query', { queryName: 'hl' })).toBe('fr');
    expect(detect(input, 'cookie')).toBe('pt-BR');
    expect(detect(input, 'cookie', { cookieName: 'l' })).toBe('fr');
  });

  test.each(['../../secret', '%E0%A4%A', '__proto__', 'de%0d%0aX:1'])('ignores %s', (junk) => {
    const input = request(`/?locale=${junk}`, {
      cookie: `locale=${junk}`,
      'accept-language': junk,
    });
    expect(detectLocale(input, { locales, detect: ['query', 'cookie', 'header'] })).toBeUndefined();
  });

  test('reads the navigator and the device, but never for a request', () => {
    vi.stubGlobal('navigator', { languages: ['ja', 'de-CH'] });
    vi.stubGlobal('Intl', {
      DateTimeFormat: () => ({ resolvedOptions: () => ({ locale: 'fr-FR' }) }),
    });
    expect(detect({}, 'navigator')).toBe('de');
    expect(detect({}, 'device')).toBe('fr');
    const strategies = ['html', 'localStorage', 'navigator', 'device'];
    expect(detectLocale(request('/'), { locales, detect: strategies })).toBeUndefined();
    vi.stubGlobal('navigator', undefined);
    expect(detect({}, 'navigator')).toBeUndefined();
  });

  test("runs the user's functions, sync or async, and no further than needed", async () => {
    const input = request('/', { 'x-user': 'de_AT' });
    const profile = ({ headers }) => headers.get('x-user');
    const unused = vi.fn();
    expect(detectLocale(input, { locales, detect: [profile, unused] })).toEqual({
      locale: 'de',
      strategy: 'profile',
    });
    const slow = [async () => null, { name: 'database', read: async () => ['ja', 'fr'] }, unused];
    expect(await detectLocale(input, { locales, detect: slow })).toEqual({
      locale: 'fr',
      strategy: 'database',
    });
    expect(unused).not.toHaveBeenCalled();
  });

  test('refuses a strategy that cannot work, even after one that would win', () => {
    expect(() => detectLocale({ url: '/de' }, { locales, detect: ['url', 'cokie'] })).toThrow(
      /"cokie" is not/,
    );
    expect(() => detect({}, 'localStorage')).toThrow(/createBrowserStore/);
  });
});

test('finds nothing in a URL that does not parse, with a routing too', () => {
  const routing = createRouting({ locales });
  expect(detect({ url: 'http://[de' }, 'url', { routing })).toBeUndefined();
});
