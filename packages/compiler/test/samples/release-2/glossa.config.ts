import { defineConfig } from '@glossa/core';

export default defineConfig({
  locales: ['en', 'de', 'ru'],
  messages: 'messages/{locale}.json',
  localeAliases: { russian: 'ru' },
  pathnames: { '/company': { en: '/about-us', de: '/ueber-uns' } },
  domains: [{ domain: 'example.ru', locales: ['ru'], prefix: 'as-needed' }],
  origin: 'https://example.com',
  cookie: { name: 'language', maxAge: 'session', sameSite: 'strict' },
  detect: ['cookie'],
  detectOn: 'all',
  formatters: './src/formatters.ts',
  formats: { list: { either: { type: 'disjunction' } } },
  timeZone: 'Europe/Berlin',
  perLocale: { ru: { timeZone: 'Europe/Moscow' } },
  check: { 'hardcoded-text': 'warning' },
  types: false,
});
