import { defineConfig } from '@glossa/core';

export default defineConfig({
  locales: ['en', 'es', 'ru', 'ar'],
  defaultLocale: 'en',
  formats: { number: { price: { style: 'currency', currency: 'EUR' } } },
});
