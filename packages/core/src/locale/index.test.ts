import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

/** The files of locale/, loading/ and authoring/ that leave code in a bundle of one export. */
async function filesBundledWith(name) {
  const { metafile } = await build({
    stdin: {
      contents: `export { ${name} } from './index.ts';`,
      resolveDir: fileURLToPath(new URL('..', import.meta.url)),
    },
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
    // The published build joins the files, so `sideEffects: false` cannot drop them one by one.
    ignoreAnnotations: true,
  });
  return Object.entries(Object.values(metafile.outputs)[0].inputs)
    .filter(
      ([file, { bytesInOutput }]) =>
        bytesInOutput && /src\/(locale|loading|authoring)\//.test(file),
    )
    .map(([file]) => file);
}

test('adds nothing to an app that imports only a translator', async () => {
  expect(await filesBundledWith('createTranslator')).toEqual([]);
  expect(await filesBundledWith('createI18n')).not.toEqual([]);
});
