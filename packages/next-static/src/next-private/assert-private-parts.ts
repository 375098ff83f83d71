import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { ProjectError } from '@glossa/compiler';

/** What this folder leans on: a file below `next/dist`, and words that it must have. */
const PARTS: Record<string, string[]> = {
  'server/app-render/work-async-storage.external': ['workAsyncStorage'],
  'server/app-render/work-unit-async-storage.external': ['workUnitAsyncStorage'],
  'server/async-storage/request-store': ['rootParams', 'implicitTags', 'phase'],
  'server/request/root-params': ['function getRootParam', 'workUnitStore.rootParams'],
  'server/lib/implicit-tags': ['getDerivedTags(page)', 'NEXT_CACHE_IMPLICIT_TAG_ID'],
  'client/components/client-page': ['ClientPageRoot', 'serverProvidedParams !== null'],
  'client/components/client-segment': ['ClientSegmentRoot', 'serverProvidedParams !== null'],
  'lib/client-and-server-references': ['react.server.reference', '$$id'],
  'server/web/spec-extension/response': ['x-middleware-rewrite', 'x-middleware-override-headers'],
  'compiled/path-to-regexp': ['pathToRegexp'],
};

/** Stops a build on a Next that has changed one of them, before a page can be in the wrong language. */
export function assertPrivateParts(read: (file: string) => string = readFromNext): void {
  for (const [file, words] of Object.entries(PARTS)) {
    const code = read(file);
    const missing = words.find((word) => !code.includes(word));
    if (missing === undefined) continue;
    throw new ProjectError(
      `this version of Next has changed next/dist/${file} ("${missing}" is gone), which the plugin relies on. Update @glossa/next-static, or go back to the Next that you had.`,
    );
  }
}

function readFromNext(file: string): string {
  try {
    return readFileSync(createRequire(import.meta.url).resolve(`next/dist/${file}`), 'utf8');
  } catch {
    return '';
  }
}
