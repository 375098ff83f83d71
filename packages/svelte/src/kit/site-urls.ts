import type { Routing, RoutingOptions } from '@glossa/core/routing';

/** What a URL stands for. */
export interface Place {
  /** The page's own path, with no base or prefix, and with the URL's trailing slash. */
  path: string;
  /** The locale that the URL is in, unless that is up to the visitor. */
  locale: string | undefined;
  isPrefixed: boolean;
}

/** The two things that SvelteKit needs of a site's routing. */
export interface SiteUrls {
  /** Gives `undefined` outside the base. */
  read(url: URL): Place | undefined;
  /** A path, or a whole URL if the locale lives on another domain than `from`. */
  write(path: string, locale: string, from: URL, forcePrefix?: boolean): string;
}

const withSlashOf = ({ pathname }: URL, path: string): string =>
  path.replace(/\/?$/, path === '/' || pathname.endsWith('/') ? '/' : '');

export function routedUrls(routing: Pick<Routing, 'match' | 'path' | 'prefixAt'>): SiteUrls {
  return {
    read(url) {
      const match = routing.match(url);
      if (!match) return undefined;
      const isPrefixed = match.source === 'prefix';
      const isNamed = isPrefixed || routing.prefixAt(url) === 'as-needed';
      const locale = isNamed ? match.locale : undefined;
      return { path: withSlashOf(url, match.path), locale, isPrefixed };
    },
    write: (path, locale, from, forcePrefix) => routing.path(path, { locale, from, forcePrefix }),
  };
}

/** The same as `routedUrls` where only a prefix tells locales apart, with no router. */
export function prefixedUrls(options: RoutingOptions): SiteUrls {
  const { locales, defaultLocale, prefix: mode } = options;
  const base = (options.base ?? '').replace(/\/$/, '');
  const spelling = (text = ''): string => text.toLowerCase().replaceAll('_', '-');
  const prefixOf = (path: string): string | undefined =>
    locales.find((locale) => spelling(locale) === spelling(path.split('/')[1]));
  const unprefixed = mode === 'as-needed' ? defaultLocale : undefined;
  return {
    read(url) {
      // A path that starts with `//` would name another host.
      const pathname = url.pathname.replace(/\/+/g, '/');
      if (!`${pathname}/`.startsWith(`${base}/`)) return undefined;
      const inBase = pathname.slice(base.length);
      const locale = prefixOf(inBase);
      const path = inBase.slice(locale ? locale.length + 1 : 0) || '/';
      return { path, locale: locale ?? unprefixed, isPrefixed: !!locale };
    },
    write(path, locale, _from, forcePrefix) {
      const isHidden = mode === 'never' || locale === unprefixed;
      const prefix = isHidden && !forcePrefix && !prefixOf(path) ? '' : `/${locale}`;
      return base + prefix + (path === '/' ? '' : path) || '/';
    },
  };
}
