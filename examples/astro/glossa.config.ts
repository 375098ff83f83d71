import { defineConfig } from '@glossa/core';

export default defineConfig({
  locales: ['en', 'es', 'de', 'ar'],
  defaultLocale: 'en',
  timeZone: 'UTC',
  sources: 'src/**/*.{astro,svelte,ts,tsx}',
  routes: {
    home: '/',
    visit: { en: '/visit', es: '/visita', de: '/besuch', ar: '/زيارة' },
    journal: { en: '/journal', es: '/cuaderno', de: '/logbuch', ar: '/مدونة' },
    post: {
      en: '/journal/[slug]',
      es: '/cuaderno/[slug]',
      de: '/logbuch/[slug]',
      ar: '/مدونة/[slug]',
    },
  },
});
