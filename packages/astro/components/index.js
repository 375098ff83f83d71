export { default as LanguageSwitcher } from './LanguageSwitcher.astro';
export { default as LocaleHead } from './LocaleHead.astro';
export { default as RichText } from './RichText.astro';
