import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

async function bundle(contents, core = '@glossa/core') {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    alias: { '@glossa/core': fileURLToPath(import.meta.resolve(core)) },
    external: ['react'],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0].text;
}

test.each([
  ['@glossa/core', 5100],
  ['@glossa/core/runtime', 2800],
])('provider, hook and rich text on %s fit in %i B gzipped', async (core, budget) => {
  const code = await bundle(
    "export { TranslationProvider, useTranslations } from '@glossa/react'",
    core,
  );
  const size = gzipSync(code).length;
  console.info(`${core}: ${size} B of ${budget}`);
  expect(size).toBeLessThanOrEqual(budget);
});

test('an app that only translates gets none of the formatter', async () => {
  const code = await bundle("export { TranslationProvider, useTranslations } from '@glossa/react'");
  expect(code).not.toMatch(/RelativeTimeFormat|ListFormat|formatRange|setInterval|formatParams/);
});

test.each(['@glossa/core', '@glossa/core/runtime'])(
  'what is not imported of %s costs nothing',
  async (core) => {
    const code = await bundle("export { getDirection } from '@glossa/core'", core);
    expect(code).toMatch(/^var \w+=\/[^;]+"rtl":"ltr";export\{\w+ as getDirection\};\n$/);
  },
);
