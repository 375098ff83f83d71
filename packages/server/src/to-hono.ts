import { createEarlyRouting } from './handler/early-routing.ts';
import type { LocaleHandlerOptions } from './handler/options.ts';

/** What Glossa uses of Hono's context. */
interface HonoContext {
  req: { raw: Request };
  get res(): Response;
  set res(response: Response | undefined);
}

/** The two parts that `toHono` gives. An app needs both. */
export interface HonoLocale {
  /** For Hono's constructor. Routes and guards then see a page's own path, in every locale. */
  getPath(request: Request): string;
  /** Redirects, or runs what follows in the request's scope. */
  middleware(context: HonoContext, next: () => Promise<void>): Promise<void>;
}

/** Hono matches decoded paths, and decodes params once more, so an escaped `%` has to stay. */
function decodePath(path: string): string {
  try {
    return decodeURI(path.replaceAll('%25', '%2525'));
  } catch {
    return path;
  }
}

/**
 * The locale handler for Hono, which picks its route before any middleware runs.
 *
 * @example
 * const { getPath, middleware } = toHono({ routing, i18n });
 * const app = new Hono({ getPath }).use(middleware);
 */
export function toHono(options: LocaleHandlerOptions): HonoLocale {
  const { pagePath, handle } = createEarlyRouting(options);
  return {
    getPath: (request) => decodePath(pagePath(request) ?? new URL(request.url).pathname),
    async middleware(context, next) {
      let isPassedOn = false;
      const response = await handle(context.req.raw, async () => {
        isPassedOn = true;
        await next();
        return context.res;
      });
      // Hono lays the last response's headers over a new one, and this one has them already.
      if (isPassedOn) context.res = undefined;
      context.res = response;
    },
  };
}
