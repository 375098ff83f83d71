import type { Routing } from '@glossa/core/routing';
import { type NextRequest, NextResponse } from 'next/server.js';
import { site } from '../glossa-routing.ts';
import { LOCALE_HEADER } from '../href/site.ts';
import {
  isPassing,
  rewriteOf,
  setRequestHeader,
  setRewrite,
} from '../next-private/proxy-answer.ts';
import type { Plan } from './create-planner.ts';
import type { SiteMap } from './site-map.ts';

/** Joins the answer of the app's own proxy, which knows no locales, with Glossa's plan. */
export function finishAnswer(
  response: NextResponse,
  request: NextRequest,
  plan: Plan,
  routing: Routing,
  siteMap: SiteMap,
): NextResponse {
  if (site.mode === 'cookie') return response;
  const { origin, basePath, search } = request.nextUrl;
  const { locale } = plan;

  /** The path of a target that is one of the app's pages, as the folders spell it. */
  function pageAt(target: string | null): { path: `/${string}`; suffix: string } | undefined {
    const url = target ? new URL(target, origin) : undefined;
    const isHere = url && [origin, plan.url.origin, routing.options.origin].includes(url.origin);
    const match = isHere ? routing.match(url.pathname) : undefined;
    if (!url || !match || match.source === 'prefix') return undefined;
    const path = (url.pathname.slice(basePath.length) || '/') as `/${string}`;
    const isPage = !siteMap.isOutside(path) && siteMap.isPage(path);
    return isPage ? { path, suffix: url.search + url.hash } : undefined;
  }

  const rewrite = rewriteOf(response);
  const isOwn = !isPassing(response) && !rewrite;
  const page = pageAt(rewrite ?? response.headers.get('location'));
  if (isOwn && page) {
    const link = routing.path(page.path, { locale, from: plan.url }) + page.suffix;
    const target = new URL(response.headers.get('location') as string, origin);
    response.headers.set('location', new URL(link, target).href);
  }
  if (isOwn || (rewrite && !page)) return withHeaders(response, plan, !isOwn);

  if (plan.answer) {
    // Next refuses a location that is a path, and makes one on its own origin a path again.
    const location = plan.answer.headers.get('location');
    const headers = new Headers(location ? { location: new URL(location, origin).href } : {});
    for (const cookie of response.headers.getSetCookie()) headers.append('set-cookie', cookie);
    const { body, status } = plan.answer;
    return withHeaders(new NextResponse(body, { status, headers }), plan, false);
  }

  const internal = page && `${basePath}/${locale}${page.path.replace(/^\/$/, '')}${page.suffix}`;
  if (internal) setRewrite(response, request, internal);
  else if (plan.internal && plan.internal !== plan.url.pathname) {
    setRewrite(response, request, plan.internal + search);
  }
  setRequestHeader(response, request, LOCALE_HEADER, locale);
  return withHeaders(response, plan, true);
}

function withHeaders(response: NextResponse, plan: Plan, isPage: boolean): NextResponse {
  for (const [name, value] of plan.headers) {
    const describesPage = name === 'link' || name === 'content-language';
    if (name === 'cache-control') response.headers.set(name, value);
    else if (isPage || !describesPage) response.headers.append(name, value);
  }
  // `cookies` writes the whole header anew, from what it read when the response was made.
  return plan.headers.has('set-cookie') ? new NextResponse(response.body, response) : response;
}
