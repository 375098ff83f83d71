import { parsePattern } from '@glossa/core/internal';
import { createMatcher, splitPath } from '@glossa/core/routing';
import { refuse } from '../refuse.ts';
import type { Endpoint } from './definition.ts';
import { climbs, confirm, type Params, patternsOf, widen, wildcardsOf } from './patterns.ts';

interface Route {
  endpoint: Endpoint;
  method: string;
  pattern: string;
  wildcards: string[];
}

export interface Question {
  url: URL;
  method: string;
  request?: Request | undefined;
  /** The locales that may stand before the path. */
  locales: readonly string[];
  /** Whether the locale middleware put a prefix there, so that it cannot be a param. */
  isPrefixed?: boolean;
  accepts?: (endpoint: Endpoint) => boolean;
}

export interface Finding {
  endpoint?: Endpoint | undefined;
  /** The endpoint's path in the locale that fitted. */
  pattern?: string;
  hasWildcard?: boolean;
  params: Params;
  /** The locale that the URL names, by a prefix or a translated path. */
  locale?: string | undefined;
  /** The methods that the path has, when the one asked for is not among them. */
  allow: string[];
  /** The path's segments after the base, with and without a locale prefix. The one used is first. */
  readings: (readonly string[])[];
}

type Reading = Omit<Finding, 'readings'>;

export function takesMethod(declared: string, given: string): boolean {
  // A Request puts only six methods in upper case, and PATCH is not among them.
  const method = given.toUpperCase();
  return declared === method || declared === '*' || (declared === 'GET' && method === 'HEAD');
}

/** Among routes of one shape: match functions, then HEAD before GET, and any method last. */
function rank({ endpoint, method }: Route): number {
  return endpoint.match ? 0 : method === 'HEAD' ? 1 : method === '*' ? 3 : 2;
}

function foldTag(tag: string): string {
  return tag.toLowerCase().replaceAll('_', '-');
}

/** Makes the search for the endpoint of a URL. Rows with one `scopeOf` may not share a route. */
export function createFinder(
  endpoints: readonly Endpoint[],
  base: string,
  scopeOf: (endpoint: Endpoint) => string | undefined,
): (question: Question) => Finding {
  const matcher = createMatcher<Route>();
  const baseSegments = splitPath(base);
  const routes = endpoints
    .filter(({ kind }) => kind === 'endpoint')
    .flatMap((endpoint) =>
      patternsOf(endpoint).flatMap((pattern) =>
        endpoint.methods.map((method) => ({
          endpoint,
          method,
          pattern,
          wildcards: wildcardsOf(pattern),
        })),
      ),
    );
  for (const route of routes.sort((first, second) => rank(first) - rank(second))) {
    const { endpoint, method, pattern } = route;
    const key = JSON.stringify([method, scopeOf(endpoint), endpoint.match && endpoint.name]);
    const holder = matcher.add(widen(pattern, endpoint), route, key)?.endpoint ?? endpoint;
    if (holder === endpoint) continue;
    const remedy =
      holder.service === endpoint.service
        ? 'Change the path, method or service of one.'
        : 'Tell serveEndpoints which `service` it serves.';
    refuse(
      `The endpoints "${holder.name}" and "${endpoint.name}" share ${method} ${pattern}. ${remedy}`,
    );
  }

  function read(segments: readonly string[], question: Question): Reading {
    const allow = new Set<string>();
    for (const match of matcher.matchAll(segments)) {
      const { endpoint, method, pattern, wildcards } = match.value;
      if (question.accepts?.(endpoint) === false || climbs(wildcards, match.params)) continue;
      const params = confirm(endpoint, match.params, segments, question.url, question.request);
      if (!params) continue;
      if (takesMethod(method, question.method)) {
        const { path, paths } = endpoint;
        const locale = Object.keys(paths).find((key) => pattern !== path && paths[key] === pattern);
        return { endpoint, params, locale, pattern, hasWildcard: wildcards.length > 0, allow: [] };
      }
      allow.add(method);
      if (method === 'GET') allow.add('HEAD');
    }
    return { params: {}, allow: [...allow].sort() };
  }

  return (question) => {
    const all = splitPath(question.url.pathname);
    if (baseSegments.some((segment, index) => segment !== all[index])) {
      return { params: {}, allow: [], readings: [] };
    }
    const segments = all.slice(baseSegments.length);
    const whole = read(segments, question);
    const first = foldTag(segments[0] ?? '');
    const locale = question.locales.find((candidate) => foldTag(candidate) === first);
    if (!locale) return { ...whole, readings: [segments] };

    const readings = [segments, segments.slice(1)];
    // `/de/tools` is the organization "de" to `/:org/:repo`, but a catch-all has no such claim.
    const isClaimed = whole.pattern && !parsePattern(whole.pattern)[0]?.isRest;
    if (isClaimed && !question.isPrefixed) return { ...whole, readings };
    const rest = read(segments.slice(1), question);
    const isWhole = !rest.endpoint && (whole.endpoint || whole.allow.length > 0);
    return isWhole ? { ...whole, readings } : { ...rest, locale, readings: readings.reverse() };
  };
}
