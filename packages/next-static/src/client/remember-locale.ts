import { site } from '../glossa-routing.ts';

/** Keeps the visitor's choice where the server, or the page at `/`, looks for it. */
export function rememberLocale(locale: string): void {
  const cookie = site.cookie;
  // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API needs HTTPS
  if (cookie) document.cookie = `${cookie[0]}=${locale}${cookie[1]}`;
}
