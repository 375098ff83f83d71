import { defineRouting } from 'next-intl/routing';

export const routing = defineRouting({
  locales: ['en', 'de', 'pl'],
  defaultLocale: 'en',
  localePrefix: 'as-needed',
  pathnames: {
    '/': '/',
    '/old': '/old',
    '/company': { en: '/about-us', de: '/ueber-uns', pl: '/o-nas' },
    '/tea/[id]': { de: '/tee/[id]' },
  },
});
