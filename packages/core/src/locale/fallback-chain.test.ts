import { describe, expect, test } from 'vitest';
import { fallbackChain } from './fallback-chain.ts';

const chain = (locale, locales, options) =>
  fallbackChain(locale, { locales: locales.split(' '), ...options }).join(' ');

describe('fallbackChain', () => {
  test.each([
    ['de-AT', 'en de de-AT de-CH', 'de-AT de en'],
    ['de-AT', 'en de-AT de-CH', 'de-AT en'],
    ['de', 'en de de-DE de-AT', 'de en'],
    ['en', 'en en-US en-GB', 'en'],
    ['en-US', 'en-US en', 'en-US en'],
    ['fr', 'en-GB en fr', 'fr en-GB en'],
    ['es-MX', 'en es es-419 es-MX', 'es-MX es-419 es en'],
    ['en-AU', 'en en-GB en-AU', 'en-AU en-GB en'],
    ['pt-AO', 'en pt-BR pt-PT pt-AO', 'pt-AO pt-PT en'],
    ['pt_BR', 'en pt pt_BR', 'pt_BR pt en'],
    ['zh-TW', 'en zh zh-Hant zh-TW', 'zh-TW zh-Hant en'],
    ['zh-Hans-CN', 'en zh zh-Hans zh-Hans-CN', 'zh-Hans-CN zh-Hans zh en'],
    ['sr-Latn', 'en sr sr-Latn', 'sr-Latn en'],
    ['ca-ES-valencia', 'en ca ca-ES ca-ES-valencia', 'ca-ES-valencia ca-ES ca en'],
    ['de-formal', 'en de de-formal', 'de-formal de en'],
    ['en-XA', 'en en-GB en-XA', 'en-XA en'],
    ['pirate', 'en pirate', 'pirate en'],
  ])('%s among %s', (locale, locales, expected) => {
    expect(chain(locale, locales)).toBe(expected);
  });

  test.each([
    [{ ca: 'es-MX' }, 'ca es-MX es en'],
    [{ ca: ['es-MX', 'fr'] }, 'ca es-MX fr es en'],
    [{ ca: 'fr', fr: 'es', es: 'ca' }, 'ca fr es en'],
    [{ CA: 'ES_mx', 'es-MX': [] }, 'ca es-MX en'],
    [{ default: 'fr' }, 'ca fr en'],
    [['fr', 'es'], 'ca fr es en'],
    ['fr', 'ca fr en'],
    [(locale) => (locale === 'ca' ? ['fr'] : undefined), 'ca fr en'],
    [false, 'ca'],
  ])('follows the configuration %j', (fallbacks, expected) => {
    expect(chain('ca', 'es es-MX fr ca en', { defaultLocale: 'en', fallbacks })).toBe(expected);
  });

  test('reads only own properties of the configuration', () => {
    expect(chain('constructor', 'en', { fallbacks: {} })).toBe('constructor en');
  });
});
