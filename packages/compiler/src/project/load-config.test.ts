import { join } from 'node:path';
import { createFolder, writeFiles } from '@glossa/repo/folder';
import { describe, expect, test } from 'vitest';
import { routingOptions, translatorOptions } from './config-options.ts';
import { loadConfig } from './load-config.ts';

describe('loadConfig', () => {
  test.each(['ts', 'js', 'mjs'])(
    'reads glossa.config.%s and fills in defaults',
    async (extension) => {
      const name = `glossa.config.${extension}`;
      const root = createFolder({
        [name]: `import { defineConfig } from '@glossa/core';
        export default defineConfig({ locales: ['en', 'es'] });`,
      });
      expect(await loadConfig({ root })).toMatchObject({
        configFile: join(root, name),
        config: { defaultLocale: 'en', messages: ['messages/{locale}.json'], precompile: true },
      });
    },
  );

  test.each(['ts', 'mjs'])(
    'sees edits to a .%s config and to what it imports',
    async (extension) => {
      const config = (prefix) => `import { locales } from './locales.${extension}';
      export default { locales, prefix: '${prefix}' };`;
      const root = createFolder({
        'package.json': { type: 'module' },
        [`glossa.config.${extension}`]: config('always'),
        [`locales.${extension}`]: "export const locales = ['en'];",
      });
      expect((await loadConfig({ root })).files).toContain(join(root, `locales.${extension}`));
      writeFiles(root, {
        [`glossa.config.${extension}`]: config('never'),
        [`locales.${extension}`]: "export const locales = ['en', 'de'];",
      });
      expect((await loadConfig({ root })).config).toMatchObject({
        locales: ['en', 'de'],
        prefix: 'never',
      });
    },
  );

  test('allows top-level await, and runs such a config afresh too', async () => {
    const config = (locale) => `export default { locales: await Promise.resolve(['${locale}']) };`;
    const root = createFolder({ 'glossa.config.mjs': config('en') });
    expect((await loadConfig({ root })).config.locales).toEqual(['en']);
    writeFiles(root, { 'glossa.config.mjs': config('fr') });
    expect((await loadConfig({ root })).config.locales).toEqual(['fr']);
  });

  test('puts overrides over the file and defaults under it, and skips undefined', async () => {
    const root = createFolder({
      'glossa.config.js': "export default { locales: ['en', 'es'], prefix: 'never', base: '/a' };",
    });
    const { config } = await loadConfig({
      root,
      config: { prefix: 'as-needed', locales: undefined, timeZone: 'Europe/Oslo' },
      defaults: { base: '/b', trailingSlash: 'always' },
    });
    expect(routingOptions(config)).toEqual({
      locales: ['en', 'es'],
      defaultLocale: 'en',
      prefix: 'as-needed',
      base: '/a',
      trailingSlash: 'always',
    });
    expect(translatorOptions(config)).toEqual({ timeZone: 'Europe/Oslo' });
  });

  test('turns a fallback function into data', async () => {
    const fallbacks = (locale) => (locale === 'ca' ? 'es' : undefined);
    const settings = {
      locales: ['en', 'es', 'ca'],
      fallbacks,
      pseudoLocales: { 'en-x-long': 'accented' },
    };
    const { config } = await loadConfig({ root: createFolder(), config: settings });
    expect(JSON.parse(JSON.stringify(routingOptions(config)))).toMatchObject({
      locales: ['en', 'es', 'ca', 'en-x-long'],
      fallbacks: { ca: 'es' },
    });
  });

  test('needs no file when it is given locales', async () => {
    const root = createFolder();
    expect((await loadConfig({ root, config: { locales: ['nb'] } })).configFile).toBeUndefined();
    await expect(loadConfig({ root })).rejects.toThrow('Run "glossa init"');
  });

  test.each([
    [{ locales: [] }, '"locales" must be a list of locales'],
    [{ locales: ['en', 'pt_br'] }, 'Write "pt-BR"'],
    [{ locales: ['en', 'EN'] }, 'holds "EN" twice'],
    [{ locales: ['en', '../x'] }, 'no language tag'],
    [{ defaultLocale: 'fr' }, '"defaultLocale" names "fr", which is not in "locales" (en, de)'],
    [{ defaultLocal: 'en' }, 'Did you mean "defaultLocale"?'],
    [{ localePrefix: 'always' }, 'Did you mean "prefix"?'],
    [{ perLocale: { fr: {} } }, '"perLocale" names "fr", which is not in "locales"'],
    [{ perLocale: { en: { timezone: 'UTC' } } }, 'has no "timezone". Did you mean "timeZone"?'],
    [{ perLocale: { en: { timeZone: 'Mars' } } }, 'at "en" at "timeZone" is not valid'],
    [{ localeAliases: { cn: 'zh-CN' } }, 'at "cn" names "zh-CN", which is not in "locales"'],
    [{ cookie: 'a;b' }, '"cookie" must be a name'],
    [{ cookie: { sameSite: 'loose' } }, 'at "sameSite" must be one of'],
    [{ detect: ['ip'] }, '"detect" must be a list'],
    [{ messages: 'locales/{{lng}}.json' }, 'holds {{lng}}'],
    [{ messages: 'locales/en.json' }, 'needs {locale}'],
    [{ syntax: 'mustard' }, 'unknown syntax "mustard"'],
    [{ encoding: 'klingon' }, '"encoding" must be'],
    [{ prefix: 'sometimes' }, 'one of "always", "as-needed", "never"'],
    [{ timeZone: 'Mars/Olympus' }, 'Mars/Olympus'],
    [{ formats: { number: { euro: { style: 'currency' } } } }, 'at "euro" is not valid'],
    [{ fallbacks: { de: ['fr'] } }, 'at "de" names "fr"'],
    [{ check: { 'unused-keys': 'off' } }, 'Did you mean "unused-key"?'],
    [{ check: { 'unused-key': 'fatal' } }, 'at "unused-key" must be one of'],
    [{ routes: { a: { en: '/a', de: '/x' }, b: { en: '/b', de: '/x' } } }, /"a".*"b"/],
    [{ pseudoLocales: { en: 'rtl' } }, 'which is a pseudo-locale'],
  ])('refuses %j', async (settings, cause) => {
    const config = { locales: ['en', 'de'], ...settings };
    await expect(loadConfig({ root: createFolder(), config })).rejects.toThrow(cause);
  });

  test.each([
    ['export default {', /glossa\.config\.ts.* could not be loaded/],
    ["import 'not-there'; export default {}", /could not be loaded: .*not-there/],
    ["export const config = { locales: ['en'] }", /needs a default export/],
    ['export default 3', /needs a default export/],
    ["export default { locales: 'en', keep: 1 }", /config\.ts: "locales".*\n.*config\.ts: "keep"/],
  ])('names the file and the cause for: %s', async (text, cause) => {
    const root = createFolder({ 'glossa.config.ts': text });
    await expect(loadConfig({ root })).rejects.toThrow(cause);
  });

  test('will not choose between two config files', async () => {
    const root = createFolder({ 'glossa.config.ts': '', 'glossa.config.js': '' });
    await expect(loadConfig({ root })).rejects.toThrow('Keep one');
  });
});
