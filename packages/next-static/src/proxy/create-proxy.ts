import type { Locale } from '@glossa/core';
import type { LocaleHandlerOptions } from '@glossa/server';
import { type NextFetchEvent, NextRequest, NextResponse } from 'next/server.js';
import { proxySetup } from '../glossa-proxy.ts';
import { siteRouting } from '../glossa-routing.ts';
import { sourcePattern } from '../next-private/source-pattern.ts';
import { createPlanner, type Plan } from './create-planner.ts';
import { finishAnswer } from './finish-answer.ts';
import type { ProxySetup } from './proxy-setup.ts';
import { createSiteMap } from './site-map.ts';

// biome-ignore lint/suspicious/noConfusingVoidType: Next's own type for a proxy has it.
type Answer = Response | null | undefined | void;

/** An ordinary Next proxy, which also gets the locale. */
export type OwnProxy = (
  request: NextRequest,
  event: NextFetchEvent,
  page: { locale: Locale },
) => Answer | Promise<Answer>;

export type GlossaProxy = (request: NextRequest, event?: NextFetchEvent) => Promise<NextResponse>;

/** Options of the locale handler, which go before those of glossa.config. */
export interface ProxyOptions
  extends Pick<LocaleHandlerOptions, 'detect' | 'exclude' | 'alternateLinks' | 'domainRedirects'> {
  /** The paths that your own proxy runs on, as in `config.matcher`, but as the folders spell them. */
  matcher?: string | readonly string[] | undefined;
}

/**
 * Glossa's proxy around one of your own, which then holds in every locale. It sees each URL as the
 * folders spell it (`/account` for `/de/konto`), and its redirects and rewrites are localized.
 */
export function createProxy(own: OwnProxy, options?: ProxyOptions): GlossaProxy;
export function createProxy(options?: ProxyOptions): GlossaProxy;
export function createProxy(first?: OwnProxy | ProxyOptions, second?: ProxyOptions): GlossaProxy {
  const own = typeof first === 'function' ? first : undefined;
  const options = (typeof first === 'function' ? second : first) ?? {};
  let run: GlossaProxy | undefined;
  return (request, event) => {
    run ??= prepare(own, options);
    return run(request, event);
  };
}

function prepare(own: OwnProxy | undefined, { matcher, ...options }: ProxyOptions): GlossaProxy {
  // Without the plugin, this throws with the cause.
  const routing = siteRouting();
  const setup = proxySetup as ProxySetup;
  const siteMap = createSiteMap(setup, routing);
  const planFor = createPlanner(routing, siteMap, { ...setup.detection, ...options });
  const matchers = matcher && [matcher].flat().map(sourcePattern);

  return async (request, event) => {
    const plan = await planFor(request);
    const runs = own && (!matchers || matchers.some((each) => each.test(plan.path)));
    const page = { locale: plan.locale as Locale };
    const answer = runs && (await own(asFolders(request, plan), event as NextFetchEvent, page));
    // The headers of `Response.redirect()` are immutable.
    const response = answer ? new NextResponse(answer.body, answer) : NextResponse.next();
    return finishAnswer(response, request, plan, routing, siteMap);
  };
}

/** The request with its URL as the folders spell it. */
function asFolders(request: NextRequest, { path }: Plan): NextRequest {
  const { pathname, basePath, origin, search } = request.nextUrl;
  const spelt = pathname.endsWith('/') ? path.replace(/\/?$/, '/') : path;
  if (spelt === pathname) return request;
  const { method, headers, body, signal } = request;
  const init = { method, headers, body, signal, duplex: 'half' as const, nextConfig: { basePath } };
  return new NextRequest(origin + basePath + spelt + search, init);
}
