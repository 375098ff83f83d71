export { languageRedirectPage } from './language-redirect-page.ts';
export { notFoundScript } from './not-found-script.ts';
