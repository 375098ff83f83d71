export { languageRedirectPage } from './language-redirect-page.ts';
export { type NotFoundPage, notFoundScript } from './not-found-script.ts';
