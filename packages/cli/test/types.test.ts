import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createFolder, writeFiles } from '@glossa/repo/folder';
import { describe, expect, test } from 'vitest';
import { BIN, configFile, glossa } from './glossa.ts';

const PATIENCE = { timeout: 60_000 };

const config = (...locales) =>
  configFile({ locales, messages: 'messages/{locale}/{namespace}.json' });
const project = () =>
  createFolder({ 'glossa.config.ts': config('en'), 'messages/en/nav.json': { home: 'Home' } });
const typesIn = (root) => readFileSync(join(root, 'glossa.d.ts'), 'utf8');

describe('glossa types', () => {
  test('writes glossa.d.ts beside the config, and tells when it is out of date', async () => {
    const root = project();
    expect((await glossa(root, 'types', '--check')).code).toBe(1);
    expect((await glossa(join(root, 'messages'), 'types')).code).toBe(0);
    expect(typesIn(root)).toContain('"nav.home"');
    expect((await glossa(root, 'types', '--check')).code).toBe(0);
  });

  test('says when the tsconfig would not see the file', async () => {
    const root = project();
    writeFiles(root, { 'tsconfig.json': { include: ['src'] } });
    expect((await glossa(root, 'types')).stderr).toContain('Add "glossa.d.ts" to "include"');
    expect((await glossa(root, 'types', '--out', 'src/glossa.d.ts')).stderr).toBe('');
  });

  test('follows edits, new files and the config, and outlives a mistake', async () => {
    const root = project();
    const child = spawn(process.execPath, [BIN, 'types', '--watch'], { cwd: root });
    const closed = new Promise((resolve) => child.on('close', resolve));
    let log = '';
    child.stderr.on('data', (data) => {
      log += data;
    });
    const after = (files, read, text) => {
      writeFiles(root, files);
      return expect.poll(read, PATIENCE).toContain(text);
    };
    const [readLog, readTypes] = [() => log, () => typesIn(root)];
    try {
      await after({}, readLog, 'Watching');
      await after({ 'messages/en/nav.json': '{"home": ' }, readLog, 'was not written');
      expect(readTypes()).toContain('"nav.home"');
      await after({ 'messages/en/nav.json': { about: 'About' } }, readTypes, '"nav.about"');
      await after({ 'messages/en/cart.json': { title: 'Cart' } }, readTypes, '"cart.title"');
      await after({ 'src/new/Menu.i18n.json': { open: { en: 'Open' } } }, readTypes, '"Menu.open"');
      await after({ 'glossa.config.ts': config('en', 'e n') }, readLog, 'no language tag');
      await after({ 'glossa.config.ts': config('en', 'de') }, readTypes, '"en" | "de"');
    } finally {
      child.kill();
      await closed;
    }
  });
});
