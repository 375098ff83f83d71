export {
  createGetTranslations,
  getFormatter,
  getLocale,
  getTranslations,
  type SvelteTranslator,
} from './get-translations.ts';
export { renderRichText } from './render-rich-text.ts';
export { default as RichText } from './rich-text.svelte';
export { default as TranslationProvider } from './translation-provider.svelte';
