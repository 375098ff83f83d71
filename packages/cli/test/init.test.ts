import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createFolder } from '@glossa/repo/folder';
import { describe, expect, test } from 'vitest';
import { glossa, readTree } from './glossa.ts';

describe('glossa init', () => {
  test('writes a config that reads an i18next project as it is', async () => {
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
  check: { 'hardcoded-text': 'warning' },
});
`,
    );
    expect((await glossa(root, 'check')).stdout).toBe('Checked 1 key in 2 locales: no problems.\n');
  });

  test('starts catalogs where there are none, and keeps an existing config', async () => {
    const root = createFolder({
      'package.json': { type: 'module', dependencies: { astro: '7', react: '19' } },
    });
    expect((await glossa(root, 'init', '--locales', 'de,fr,en-XA')).stdout).toContain('Astro');
    expect(readdirSync(join(root, 'messages')).sort()).toEqual(['de.json', 'fr.json']);
    expect((await glossa(root, 'check')).code).toBe(0);
    expect((await glossa(root, 'init', '--locales', 'en')).code).toBe(2);
    expect(readFileSync(join(root, 'glossa.config.js'), 'utf8')).toContain("defaultLocale: 'de'");
  });

  test('writes nothing that would not load', async () => {
    const root = createFolder();
    expect((await glossa(root, 'init', '--locales', '../x')).code).toBe(2);
    expect(readdirSync(root)).toEqual([]);
  });

  test('picks the catalogs whose keys the code uses', async () => {
    const countries = { DE: 'Germany', FR: 'France' };
    const root = createFolder({
      ...Object.fromEntries(
        ['en', 'de', 'fr'].map((name) => [`i18n/countries/${name}.json`, countries]),
      ),
      'i18n/messages/en.json': { label: { save: 'Save' } },
      'src/labels.ts': "export const labels = { save: 'label.save' }, home = 'DE';",
    });
    const { stdout } = await glossa(root, 'init');
    expect(stdout).toMatch(/Catalogs +i18n\/messages.*\n.*not added: i18n\/countries/);
  });

  test('takes a path outside the project, maps names that are no tags, and lists the rest', async () => {
    const names = ['en', 'cn', 'zhtw', 'zh_SIMPLIFIED', 'german', 'pt-BR', 'pt_BR', 'backup'];
    const root = createFolder({
      'web/package.json': {},
      ...Object.fromEntries(names.map((name) => [`locales/${name}.json`, { hi: name }])),
    });
    const web = join(root, 'web');
    const { stdout } = await glossa(web, 'init', '--messages', '../locales/{locale}.json');
    expect(stdout).toContain('Locales    en, de, pt-BR, zh-CN, zh-Hans, zh-TW');
    expect(stdout).toContain('../locales/backup.json is not read: "backup" names no known locale');
    expect(stdout).toContain('../locales/pt_BR.json is a second catalog of pt-BR');
    expect((await glossa(web, 'check')).stdout).toBe('Checked 1 key in 7 locales: no problems.\n');
  });

  test("finds a monorepo's app, and its catalogs in a package that it uses", async () => {
    const root = createFolder({
      'package.json': {},
      'pnpm-workspace.yaml': 'packages: [apps/*, packages/*]',
      'apps/docs/package.json': { dependencies: { astro: '7' } },
      'apps/docs/src/pages/index.astro': '',
      'apps/web/package.json': { dependencies: { next: '15.2.0', text: 'workspace:*' } },
      'apps/web/app/page.js': '',
      'packages/text/package.json': {
        name: 'text',
        dependencies: { next: '15', 'next-intl': '4' },
      },
      'packages/text/lang/en.json': { hi: 'Hi' },
    });
    const { stdout } = await glossa(root, 'init');
    expect(stdout).toMatch(/Next\.js, in apps\/web.*"glossa migrate"/s);
    expect(stdout).not.toMatch(/withGlossa|\[locale\]|glossa types/);
    expect(readTree(root)['apps/web/glossa.config.mjs']).toContain(
      '../../packages/text/lang/{locale}.json',
    );
  });
});
