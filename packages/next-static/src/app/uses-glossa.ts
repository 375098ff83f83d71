import { readFileSync } from 'node:fs';
import { sep } from 'node:path';
import type { Usage } from '@glossa/compiler';

/** Whether scanned code translates, or imports Glossa for anything else. */
export function usesGlossa(usage: Usage): boolean {
  return usage.references.some(({ kind }) => kind !== 'loose') || mentions(usage, '@glossa/');
}

export function mentions({ files }: Usage, text: string): boolean {
  return files.some(
    (path) =>
      !path.includes(`${sep}node_modules${sep}`) && readFileSync(path, 'utf8').includes(text),
  );
}
