export { languageRedirectPage } from './language-redirect-page.ts';
