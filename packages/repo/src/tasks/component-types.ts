// svelte-package writes `a.svelte.d.ts`. Under `moduleResolution: nodenext`, TypeScript looks for
// `a.d.svelte.ts`, so this gives each component's types that name too.
import { copyFileSync, globSync } from 'node:fs';

for (const file of globSync('dist/**/*.svelte.d.ts')) {
  copyFileSync(file, file.replace(/\.svelte\.d\.ts$/, '.d.svelte.ts'));
}
