export { default as Glossa } from './glossa.svelte';
export { default as LanguageSwitcher } from './language-switcher.svelte';
export { localizeHref, switchLocalePath } from './links.ts';
export { loadTranslations } from './loads.ts';
export { setLocale } from './navigation.ts';
export { path } from './path.ts';
export { localizeReroute } from './reroute.ts';
