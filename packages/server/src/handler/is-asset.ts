import { listRoutes, parsePattern, startsWithParam } from '@glossa/core/internal';
import type { RouteMatch, Routing } from '@glossa/core/routing';

/** A list, since any dot would also catch pages such as `/users/jane.doe` and `/releases/v1.2`. */
const ASSET_FILE =
  /\.(?:a?png|atom|avif|bmp|br|[cm]?js|css|csv|docx?|eot|epub|flac|gif|glb|gz|heic|ico|ics|jpe?g|json|jxl|m3u8|m4a|map|mov|mp[34]|og[agv]|otf|pdf|pptx?|rss|svg|tar|tiff?|ttf|txt|vtt|wasm|wav|web[mp]|webmanifest|woff2?|xlsx?|xml|xsl|zip)$/i;

/** Where frameworks and their development servers keep files: `/_astro`, `/_app`, `/@vite`. */
const TOOL_FOLDER = /^\/(?:_|\.well-known\/|node_modules\/|@(?:vite|fs|id|react-refresh)(?:\/|$))/;

/** Files that an app may well write for each locale, such as `/es/feed.xml`. */
const GENERATED_FILE = /\.(?:atom|csv|ics|json|pdf|rss|txt|webmanifest|xml)$/i;

const SUBRESOURCE = /^(?:audio|font|image|manifest|script|style|track|video|\w*worker)$/;

/** Whether a path names a kind of file that is the same in every locale. */
export function isStaticFile(path: string): boolean {
  return ASSET_FILE.test(path) && !GENERATED_FILE.test(path);
}

/** Makes the test for a request for a file, which has no locale. */
export function createAssetTest(
  routing: Routing,
): (request: Request, url: URL, match: RouteMatch) => boolean {
  // `/[slug]` fits `/favicon.ico` too, so it does not make a page of it.
  const pages = new Set<string | undefined>(
    listRoutes(routing.options, routing.defaultLocale)
      .filter(({ page }) => !startsWithParam(parsePattern(page)))
      .map(({ name }) => name),
  );
  return (request, url, match) => {
    const path = url.pathname.slice(routing.base.length);
    const isNamedPage = pages.has(match.name);
    if (match.source === 'prefix') {
      // A prefix that the app does not know by that spelling has to be rewritten, even for a file.
      return !isNamedPage && match.internal === url.pathname && isStaticFile(path);
    }
    if (path.includes('.') && SUBRESOURCE.test(request.headers.get('sec-fetch-dest') ?? '')) {
      return true;
    }
    return !isNamedPage && (ASSET_FILE.test(path) || TOOL_FOLDER.test(path));
  };
}
