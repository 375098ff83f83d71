import type { RouteMatch } from '@glossa/core/routing';
import { createAssetTest, isStaticFile } from './is-asset.ts';
import type { LocaleHandlerOptions } from './options.ts';
import { createPathTest } from './path-rules.ts';

/**
 * Tells a page from a URL that gets only a locale (`unrouted`), or not even that (`untouched`).
 * `asked` is the URL of the page's data, if the request is for that.
 */
export type Classifier = (
  request: Request,
  url: URL,
  asked?: URL,
) => RouteMatch | 'unrouted' | 'untouched';

export function createClassifier({
  routing,
  exclude,
  detectOnly,
}: LocaleHandlerOptions): Classifier {
  const isExcluded = createPathTest(exclude, routing?.base ?? '');
  const isDetectOnly = createPathTest(detectOnly, routing?.base ?? '');
  const isAsset = routing && createAssetTest(routing);
  return (request, url, asked = url) => {
    const fits = (test: typeof isExcluded): boolean =>
      test(url, request) || (asked !== url && test(asked, request));
    if (fits(isExcluded)) return 'untouched';
    if (fits(isDetectOnly)) return 'unrouted';
    if (!routing) return isStaticFile(url.pathname) ? 'untouched' : 'unrouted';
    const match = routing.match(url);
    return match && !isAsset?.(request, url, match) ? match : 'untouched';
  };
}
