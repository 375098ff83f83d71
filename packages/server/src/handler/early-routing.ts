import { createClassifier } from './classify.ts';
import { createLocaleHandler } from './create-locale-handler.ts';
import { readPageUrl } from './data-url.ts';
import type { LocaleHandler, LocaleHandlerOptions } from './options.ts';

/** For a framework that picks its route before any middleware runs. */
export interface EarlyRouting {
  /** The path of a request's page, with the base and no locale; `undefined` if its URL is left alone. */
  pagePath(request: Request): string | undefined;
  handle: LocaleHandler;
}

export function createEarlyRouting(options: LocaleHandlerOptions): EarlyRouting {
  const handle = createLocaleHandler(options);
  const classify = createClassifier(options);
  const base = options.routing?.base ?? '';
  const read = (request: Request): { path: string; respell(path: string): string } | undefined => {
    const asked = new URL(request.url);
    const { url, respell } = readPageUrl(asked, options.routing);
    const found = classify(request, url, asked);
    return typeof found === 'string' ? undefined : { path: found.path, respell };
  };
  const routed = (request: Request): string | undefined => read(request)?.path;
  return {
    pagePath(request) {
      const page = read(request);
      return page?.respell(base && page.path === '/' ? base : base + page.path);
    },
    handle: (request, next) =>
      handle(request, (inner, context) => {
        const match = context?.match;
        if (match && match.source !== 'prefix' && match.path !== routed(request)) {
          const message = `${new URL(request.url).pathname} is the page ${match.path} in "${match.locale}", but ${routed(request)} in another locale, and the route is picked before the locale. Give them different paths, or show prefixes.`;
          throw Object.assign(Error(message), { code: 'invalid-config' });
        }
        return next(inner, context);
      }),
  };
}
