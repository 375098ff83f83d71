import { createScanner, type ScannerOptions } from '../src/scan/create-scanner.ts';
import type { ScanOptions } from '../src/scan/graph/find-reach.ts';
import type { Usage } from '../src/scan/usage.ts';
import { createSite, type Files } from './sample-site.ts';

/** The keys of a usage, sorted, with `*` for each computed part. */
export function keysOf({ references }: Usage): string[] {
  return [...new Set(references.map(({ key, rest = [] }) => [key, ...rest].join('*')))].sort();
}

/** The keys that the first of some files can show. */
export async function scanKeys(
  files: Files,
  options: Partial<ScannerOptions> & ScanOptions & { exports?: string[] } = {},
): Promise<string[]> {
  const scanner = createScanner({ root: createSite(files), ...options });
  const entry = { file: Object.keys(files)[0] as string, exports: options.exports };
  return keysOf(await scanner.scan(entry, options));
}
