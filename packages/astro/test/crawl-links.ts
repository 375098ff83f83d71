/**
 * Follows the links, canonical URLs and hreflang targets of a site from its entry pages, and fails
 * on any that is not there. Gives the HTML by decoded path. `site` is the origin in absolute links.
 */
export async function crawlLinks(entries: string[], site?: string): Promise<Map<string, string>> {
  const pages = new Map<string, string>();
  const queue = new Map(entries.map((url) => [url, 'the entries']));
  for (const [url, source] of queue) {
    const response = await fetch(url, { redirect: 'manual' });
    if (response.status !== 200)
      throw new Error(`${url}, from ${source}, gives ${response.status}`);
    if (!response.headers.get('content-type')?.startsWith('text/html')) continue;
    const html = await response.text();
    const { origin, pathname } = new URL(url);
    pages.set(decodeURI(pathname), html);
    for (const [, href = ''] of html.matchAll(/<(?:a|link)\s[^>]*?href="([^"]*)"/g)) {
      const target = new URL(href, url);
      const local = origin + target.pathname;
      if ([origin, site].includes(target.origin) && !queue.has(local)) queue.set(local, url);
    }
  }
  return pages;
}
