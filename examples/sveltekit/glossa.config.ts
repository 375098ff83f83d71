import { defineConfig } from '@glossa/core';

export default defineConfig({
  locales: ['en', 'es', 'de'],
  defaultLocale: 'en',
  timeZone: 'UTC',
  routes: {
    about: { en: '/about', es: '/quienes-somos', de: '/über-uns' },
    tea: { en: '/teas/[slug]', es: '/tes/[slug]', de: '/tees/[slug]' },
  },
  slugs: {
    tea: [
      { en: 'spring-green', es: 'verde-de-primavera', de: 'frühlingsgrün' },
      { en: 'amber-oolong', es: 'oolong-ámbar', de: 'bernstein-oolong' },
      { en: 'smoked-black', es: 'negro-ahumado', de: 'rauchtee' },
    ],
  },
});
