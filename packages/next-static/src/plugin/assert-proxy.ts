import { ProjectError } from '@glossa/compiler';
import { parsePattern, printPattern } from '@glossa/core/internal';
import type { Routing } from '@glossa/core/routing';
import { sourcePattern } from '../next-private/source-pattern.ts';
import type { ProxyFile } from './find-proxy.ts';

const ADD_PROXY = "export { proxy } from '@glossa/next-static/proxy'";

/** Refuses a server on which some locale's URLs would find no page, or would get past the app's guard. */
export function assertProxy(
  proxy: ProxyFile | undefined,
  routing: Routing,
  pages: string[],
  warn: (text: string) => void,
): void {
  const { base, locales } = routing;
  const urls = pages
    .map((page) => printPattern(parsePattern(page), () => 'x') as `/${string}`)
    .filter((path) => !path.includes('.'))
    .map((path) => ({
      bare: trim(base + encodeURI(path)),
      byLocale: locales.map((locale) => ({
        open: trim(new URL(routing.path(path, { locale }), 'http://path').pathname),
        internal: trim(`${base}/${locale}${encodeURI(path)}`),
      })),
    }));
  const rewritten = urls
    .flatMap(({ byLocale }) => byLocale)
    .filter(({ open, internal }) => open !== internal);

  if (!proxy && rewritten[0]) {
    throw new ProjectError(
      `on a server, only a proxy can lead from ${rewritten[0].open} to its page. Write "${ADD_PROXY}" in proxy.ts, beside the app folder. For a static site, add output: 'export' to next.config.`,
    );
  }
  if (!proxy?.isGlossas) {
    warn(
      proxy
        ? `Glossa: ${proxy.name} does not use Glossa's proxy, so it must lead each URL to [locale] itself. To leave that to Glossa, wrap it in createProxy().`
        : `Glossa: without a proxy, no URL leads to the visitor's language. Write "${ADD_PROXY}" in proxy.ts.`,
    );
  }
  if (!proxy?.matcher) return;

  const matchers = proxy.matcher.map((source) => sourcePattern(trim(base + source)));
  const runsOn = (path: string): boolean =>
    matchers.some((matcher) => matcher.test(path) || matcher.test(decodeURI(path)));
  for (const { bare, byLocale } of urls) {
    const all = byLocale.flatMap(({ open, internal }) => [open, internal]);
    // A proxy on `/` alone only finds the visitor's language.
    const isGuarded = all.some(runsOn) || (bare !== trim(base) && runsOn(bare));
    const isNeeded = isGuarded || byLocale.some(({ open, internal }) => open !== internal);
    const missed = isNeeded && all.find((path) => !runsOn(path));
    if (!missed) continue;
    throw new ProjectError(
      `${proxy.name}: config.matcher leaves out ${missed}, so the proxy would not run there. Remove it. To limit your own proxy to some paths in every locale, write createProxy(own, { matcher }).`,
    );
  }
}

function trim(path: string): string {
  return path.replace(/\/$/, '') || '/';
}
