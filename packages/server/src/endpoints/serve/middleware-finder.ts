import { parsePattern } from '@glossa/core/internal';
import { createMatcher, fillPattern, splitPath } from '@glossa/core/routing';
import { type Finding, takesMethod } from '../table/create-finder.ts';
import type { Endpoint } from '../table/definition.ts';
import { confirm, type Params, patternsOf, widen } from '../table/patterns.ts';

/** A row that runs for a request, with the params that it sees. */
export interface Step {
  endpoint: Endpoint;
  params: Params;
  /** The descendant that the request is for, if that is why this row runs. */
  target?: Endpoint;
}

type Segments = readonly string[];
type PrefixTest = (segments: Segments, url: URL, request: Request) => Params | undefined;

function fold(segment: string): string {
  return segment.normalize('NFKC').toUpperCase().toLowerCase();
}

/** A prefix fits in any letter case: it guards what lies below, and a wildcard there takes any. */
function createPrefixTest(endpoint: Endpoint, pattern: string): PrefixTest {
  const matcher = createMatcher<true>();
  matcher.add(widen(pattern, endpoint), true);
  const fixed = parsePattern(pattern).map(({ texts, names }) =>
    names.length ? '' : texts.join(''),
  );
  const folded = fixed.map(fold);
  return (written, url, request) => {
    const segments = written.map((segment, index) =>
      fixed[index] && fold(segment) === folded[index] ? fixed[index] : segment,
    );
    const params = matcher.match(segments)?.params;
    if (!params) return undefined;
    return (
      confirm(endpoint, params, segments, url, request) ??
      confirm(endpoint, params, segments.map(fold), url, request)
    );
  };
}

/** The path as a handler sees it: in a wildcard's value, `%2F` is a separator like any other. */
function asHandled({ pattern, hasWildcard, params }: Finding): Segments[] {
  return pattern && hasWildcard ? [splitPath(fillPattern(pattern, params))] : [];
}

/** The endpoint's path in its other locales, so that a translation cannot slip past a prefix. */
function translations({ endpoint, params }: Finding): Segments[] {
  const patterns = endpoint ? patternsOf(endpoint) : [];
  return patterns.length > 1 ? patterns.map((path) => splitPath(fillPattern(path, params))) : [];
}

/** What a path comes to for code that takes an encoded slash, or a backslash, for a separator. */
function flattened(segments: Segments): Segments[] {
  if (!segments.some((segment) => /[/\\]/.test(segment))) return [];
  return [splitPath(segments.join('/').replaceAll('\\', '/').replaceAll('%', '%25'))];
}

/** Makes the search for the prefix routes and groups that run before an endpoint, in order. */
export function createMiddlewareFinder(
  rows: readonly Endpoint[],
): (finding: Finding, url: URL, request: Request) => Step[] {
  const candidates = rows
    .filter(({ kind }) => kind === 'prefix' || kind === 'group')
    .map((endpoint) => ({
      endpoint,
      tests:
        endpoint.kind === 'prefix'
          ? patternsOf(endpoint).map((pattern) => createPrefixTest(endpoint, pattern))
          : [],
    }));
  const hasPrefixes = candidates.some(({ tests }) => tests.length > 0);

  return (finding, url, request) => {
    // A prefix takes its params from the first that fits, which must be the handler's reading.
    const exact = hasPrefixes
      ? [...asHandled(finding), ...finding.readings, ...translations(finding)]
      : [];
    const spellings = [...exact, ...exact.flatMap(flattened)];
    return candidates.flatMap(({ endpoint, tests }): Step[] => {
      if (!endpoint.methods.some((method) => takesMethod(method, request.method))) return [];
      if (finding.endpoint?.ancestors.includes(endpoint.name) && !endpoint.match) {
        return [{ endpoint, params: finding.params, target: finding.endpoint }];
      }
      for (const segments of spellings) {
        for (const test of tests) {
          const params = test(segments, url, request);
          if (params) return [{ endpoint, params }];
        }
      }
      return [];
    });
  };
}
