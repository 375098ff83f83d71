import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { placeOf } from '../project/place-of.ts';
import { globProject } from '../project/source-files.ts';
import type { Scanner } from '../scan/create-scanner.ts';
import type { Page } from './page.ts';

const SCRIPT = /<script\b[^>]*?\ssrc=["'](?!\w+:|\/\/)([^"'?]+)/g;

/** The entry of each HTML file of a Vite app, and each module that is loaded lazily. */
export async function viteChunks(root: string, scanner: Scanner): Promise<Page[]> {
  const documents = await globProject(root, ['**/*.html', '!public/**']);
  const starts = new Set(
    documents.flatMap((html) =>
      Array.from(readFileSync(html, 'utf8').matchAll(SCRIPT), ([, source = '']) =>
        join(source.startsWith('/') ? root : dirname(html), source),
      ),
    ),
  );
  const chunks: Page[] = [];
  for (const file of starts) {
    const usage = await scanner.scan(file, { eagerOnly: true });
    // A script in `public` is no module of the app.
    if (!usage.files.length) continue;
    for (const lazy of usage.lazyEntries ?? []) starts.add(lazy);
    chunks.push({ name: placeOf({ file }, root), file, usage });
  }
  return chunks;
}
