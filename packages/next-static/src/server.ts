export { generateLocaleParams } from './server/generate-locale-params.ts';
export { getAlternates } from './server/get-alternates.ts';
export { getLocale } from './server/get-locale.ts';
export { getPathname } from './server/get-pathname.ts';
export { getSitemapEntries, type SitemapPage } from './server/get-sitemap-entries.ts';
export { getFormatter, getTranslations } from './server/get-translations.ts';
export { permanentRedirect, redirect } from './server/redirect.ts';
export type { RequestConfig } from './server/request-config.ts';
export { revalidatePath } from './server/revalidate-path.ts';
