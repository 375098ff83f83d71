import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createFolder } from '@glossa/repo/folder';
import { expect, test } from 'vitest';
import { configFile, glossa } from './glossa.ts';

const cart = (title) => `import { useState } from 'react';
import { defineMessages } from '@glossa/core';
export const cart = defineMessages('cart', { title: '${title}', pay: 'Pay' }); useState();`;

const PROJECT = {
  'glossa.config.js': configFile({ locales: ['en', 'de'] }),
  'messages/en.json': { cart: { title: 'Cart' }, old: 'Old' },
  'messages/de.json': { cart: { title: 'Wagen' } },
  'src/cart.ts': cart('Basket'),
};

test('--check fails until extract has run, and --prune deletes', async () => {
  const root = createFolder(PROJECT);
  const english = () => JSON.parse(readFileSync(join(root, 'messages/en.json'), 'utf8'));

  expect(await glossa(root, 'extract', '--check')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('Out of date: messages/en.json'),
  });
  expect(english()).toEqual(PROJECT['messages/en.json']);

  expect(await glossa(root, 'extract')).toEqual({
    code: 0,
    stderr: '',
    stdout: `new     cart.pay src/cart.ts:3
changed cart.title src/cart.ts:3
stale   cart.title de still translates "Cart"
unused  old

Found 2 messages in the code. Wrote messages/en.json. --prune deletes the unused keys.
`,
  });
  expect(await glossa(root, 'extract', '--check')).toMatchObject({ code: 0 });

  await glossa(root, 'extract', '--prune');
  expect(english()).toEqual({ cart: { title: 'Basket', pay: 'Pay' } });
});

test('--prune says what will go, and spares what another library may use', async () => {
  const files = { ...PROJECT, 'messages/de.json': { old: 'Alt' } };
  const { stdout } = await glossa(createFolder(files), 'extract', '--prune');
  expect(stdout).toMatch(/^Deleting 1 unused key and 1 translation in 1 other locale\.\n/);

  const root = createFolder({
    ...files,
    'src/old.ts': `export { useTranslations } from 'next-intl';`,
  });
  expect((await glossa(root, 'extract', '--prune')).stdout).toContain(
    'Nothing was pruned: src/old.ts:1 imports "next-intl", which may use any key.',
  );
  expect(JSON.parse(readFileSync(join(root, 'messages/de.json'), 'utf8'))).toEqual({ old: 'Alt' });
  expect((await glossa(root, 'check')).stdout).not.toContain('unused-key');
});

test('two texts for one key name both places', async () => {
  const root = createFolder({ ...PROJECT, 'src/other.ts': cart('Bag') });
  expect(await glossa(root, 'extract')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/src\/other\.ts:3 cart\.title: .* at src\/cart\.ts:3/),
  });
});
