import { type Detection, type DetectionStrategy, detectLocale } from '@glossa/core';
import { readCookie } from '@glossa/core/internal';
import { cookieSettings } from './cookie.ts';
import type { LocaleHandlerOptions } from './options.ts';

type Strategies = readonly DetectionStrategy<Request>[];

/** The list of strategies, cut at `url`, which the handler answers itself. */
export interface Detector {
  beforeUrl: Strategies;
  afterUrl: Strategies;
  /** Those after `url` that read nothing but the address. */
  addressOnly: Strategies;
  /** Runs strategies, and adds the request headers that the answer depends on to `vary`. */
  run(
    strategies: Strategies,
    request: Request,
    locales: readonly string[],
    vary?: Set<string>,
  ): Promise<Detection | undefined>;
}

const HEADERS_READ = new Map<unknown, string>([
  ['cookie', 'Cookie'],
  ['header', 'Accept-Language'],
  ['accept-language', 'Accept-Language'],
]);

function readsAddress(strategy: unknown): boolean {
  return strategy === 'query' || strategy === 'domain';
}

/** Notes the headers that a user's own strategy asks for. It still gets the very same request. */
async function watchingHeaders<Result>(
  headers: Headers,
  names: Set<string>,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  const methods = ['get', 'has'] as const;
  for (const method of methods) {
    const read = Object.getPrototypeOf(headers)[method];
    const value = (name: string): unknown => {
      names.add(name.toLowerCase().replace(/\b[a-z]/g, (letter) => letter.toUpperCase()));
      return read.call(headers, name);
    };
    Object.defineProperty(headers, method, { value, configurable: true });
  }
  try {
    return await work();
  } finally {
    for (const method of methods) Reflect.deleteProperty(headers, method);
  }
}

/** Reads the locale from the URL of the page that made a request, such as a call of a server function. */
function refererStrategy(routing: LocaleHandlerOptions['routing']): DetectionStrategy<Request> {
  const read = ({ url, headers }: Request): string | undefined => {
    const referer = headers.get('referer') ?? '';
    if (!URL.canParse(referer) || new URL(referer).host !== new URL(url).host) return undefined;
    const match = routing?.match(referer);
    const isNamed =
      match?.source === 'prefix' ||
      match?.source === 'path' ||
      routing?.prefixAt(referer) === 'as-needed';
    return isNamed ? match?.locale : undefined;
  };
  return { name: 'referer', read };
}

/** Lets the cookie hold one of `localeAliases`. */
function withAliases(
  strategies: Strategies,
  cookieName: string,
  aliases: Readonly<Record<string, string>>,
): Strategies {
  const read = ({ headers }: Request): string | undefined => {
    const value = readCookie(headers.get('cookie'), cookieName) ?? '';
    return Object.hasOwn(aliases, value) ? aliases[value] : value;
  };
  return strategies.map((strategy) =>
    strategy === 'cookie' ? { name: strategy, read } : strategy,
  );
}

export function createDetector(options: LocaleHandlerOptions): Detector {
  const { routing, i18n, queryName, localeAliases, detect = ['url', 'cookie', 'header'] } = options;
  const cookieName = cookieSettings(options)?.name;
  const strategies = detect
    .filter((strategy) => cookieName || strategy !== 'cookie')
    .map((strategy) => (strategy === 'referer' ? refererStrategy(routing) : strategy));
  // A misspelt name fails now, and not at some visitor's request.
  const names = strategies.filter((strategy) => typeof strategy === 'string');
  detectLocale({ headers: new Headers() }, { locales: [], detect: names });

  const position = strategies.indexOf('url');
  // With no routing, `url` is an ordinary strategy: a locale's code as the first segment.
  const afterUrl = routing ? strategies.slice(position + 1) : strategies;
  return {
    beforeUrl: routing ? strategies.slice(0, Math.max(position, 0)) : [],
    afterUrl,
    addressOnly: afterUrl.filter(readsAddress),
    async run(detect, request, locales, vary = new Set()) {
      if (!detect.length || locales.length < 2) return undefined;
      const { defaultLocale } = routing ?? i18n ?? {};
      const used =
        cookieName && localeAliases ? withAliases(detect, cookieName, localeAliases) : detect;
      const settings = { locales, defaultLocale, detect: used, routing, cookieName, queryName };
      const work = (): ReturnType<typeof detectLocale> => detectLocale(request, settings);
      const found = await (detect.some((strategy) => typeof strategy !== 'string')
        ? watchingHeaders(request.headers, vary, work)
        : work());
      const isInAddress = readsAddress(found?.strategy) || found?.strategy === 'url';
      for (const strategy of detect) {
        if (isInAddress && strategy === found?.strategy) break;
        const header = HEADERS_READ.get(strategy);
        if (header) vary.add(header);
      }
      return found;
    },
  };
}
