import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'rolldown';
import { bundle, WITHOUT_PARSERS } from '../setup/bundle.ts';
import { scratchFolder, write } from '../setup/scratch.ts';
import type { Download } from './page.ts';

export const gzipped = (text?: string): number => (text ? gzipSync(text).length : 0);

async function bundleLikeVite(source: string): Promise<string> {
  const aliases = Object.entries(WITHOUT_PARSERS).map(([name, replacement]) => [
    name,
    fileURLToPath(import.meta.resolve(replacement)),
  ]);
  const { output } = await build({
    input: write(scratchFolder('size', 'entry'), 'page.js', source),
    external: /^react($|\/)/,
    resolve: { alias: Object.fromEntries(aliases) },
    transform: { define: { 'process.env.NODE_ENV': '"production"' } },
    // Its warnings are about 'use client', which means nothing in a browser's bundle.
    logLevel: 'silent',
    output: { minify: true, comments: false },
    write: false,
  });
  return output[0].code;
}

/**
 * The smaller of esbuild's and Rolldown's bundle. Paraglide's runtime counts on constants being
 * folded across modules, and esbuild alone would charge it for code that Vite removes.
 */
export async function bundlePage(source: string): Promise<Download> {
  const [first, second] = [await bundle(source, { format: 'esm' }), await bundleLikeVite(source)];
  return {
    code: gzipped(first) < gzipped(second) ? first : second,
    runnable: await bundle(source),
  };
}
