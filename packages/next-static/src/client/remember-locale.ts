const YEAR_IN_SECONDS = 365 * 24 * 60 * 60;

/** Keeps the visitor's choice where the page at `/` looks for it. */
export function rememberLocale(locale: string): void {
  // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API needs HTTPS
  document.cookie = `locale=${locale}; Path=/; Max-Age=${YEAR_IN_SECONDS}; SameSite=Lax`;
}
