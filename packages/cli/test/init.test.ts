import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createFolder } from '@glossa/repo/folder';
import { describe, expect, it } from 'vitest';
import { glossa } from './glossa.ts';

describe('glossa init', () => {
  it('writes a config that reads an i18next project as it is', async () => {
    const root = createFolder({
      'package.json': { dependencies: { next: '16', react: '19', 'react-i18next': '16' } },
      'tsconfig.json': {},
      'public/locales/en/common.json': { hi: 'Hi {{name}}' },
      'public/locales/pt_br/common.json': { hi: 'Oi {{name}}' },
    });
    const { code, stdout } = await glossa(root, 'init');
    expect(code).toBe(0);
    expect(stdout).toMatch(/Next\.js.*@glossa\/next-static.*see Install.*withGlossa/s);
    expect(readFileSync(join(root, 'glossa.config.ts'), 'utf8')).toBe(
      `import { defineConfig } from '@glossa/core';

export default defineConfig({
  locales: ['en', 'pt-BR'],
  defaultLocale: 'en',
  messages: 'public/locales/{locale}/{namespace}.json',
  syntax: 'i18next',
});
`,
    );
    expect((await glossa(root, 'check')).stdout).toBe('Checked 1 key in 2 locales: no problems.\n');
  });

  it('starts catalogs where there are none, and keeps an existing config', async () => {
    const root = createFolder({
      'package.json': { type: 'module', dependencies: { astro: '7', react: '19' } },
    });
    expect((await glossa(root, 'init', '--locales', 'de,fr')).stdout).toContain('Astro');
    expect(readdirSync(join(root, 'messages')).sort()).toEqual(['de.json', 'fr.json']);
    expect((await glossa(root, 'check')).code).toBe(0);
    expect((await glossa(root, 'init', '--locales', 'en')).code).toBe(2);
    expect(readFileSync(join(root, 'glossa.config.js'), 'utf8')).toContain("defaultLocale: 'de'");
  });

  it('writes nothing that would not load', async () => {
    const root = createFolder();
    expect((await glossa(root, 'init', '--locales', '../x')).code).toBe(2);
    expect(readdirSync(root)).toEqual([]);
  });
});
