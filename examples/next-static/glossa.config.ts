import { defineConfig } from '@glossa/core';

export default defineConfig({
  locales: ['en', 'es', 'de', 'ar'],
  defaultLocale: 'en',
  prefix: 'as-needed',
  origin: 'https://nocturne.example',
  timeZone: 'Europe/Vienna',
  routes: {
    about: { en: '/about', es: '/quiénes-somos', de: '/über-uns', ar: '/من-نحن' },
    packing: { en: '/packing', es: '/equipaje', de: '/packliste', ar: '/الأمتعة' },
    journey: {
      en: '/journeys/[slug]',
      es: '/viajes/[slug]',
      de: '/reisen/[slug]',
      ar: '/رحلات/[slug]',
    },
  },
  slugs: {
    journey: [
      { en: 'alps', es: 'alpes', de: 'alpen', ar: 'الألب' },
      { en: 'coast', es: 'costa', de: 'küste', ar: 'الساحل' },
      { en: 'north', es: 'norte', de: 'norden', ar: 'الشمال' },
    ],
  },
});
