export default {
  locales: ['en', 'es'],
  prefixes: { es: '/español' },
  messages: ['messages/{locale}.json', 'functions/{locale}.mjs'],
};
