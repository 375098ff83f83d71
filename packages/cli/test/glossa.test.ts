import { createFolder } from '@glossa/repo/folder';
import { describe, expect, test } from 'vitest';
import { configFile, glossa } from './glossa.ts';

const STACK_FRAME = /^\s+at /m;

describe('glossa', () => {
  test('has help for itself and for each command', async () => {
    const folder = createFolder();
    const help = await glossa(folder, '--help');
    expect(help).toMatchObject({ code: 0, stdout: expect.stringContaining('Exit codes') });
    const names = [
      'init',
      'check',
      'status',
      'types',
      'compile',
      'convert',
      'export',
      'import',
      'extract',
    ];
    for (const name of names) {
      expect(help.stdout).toContain(`\n  ${name} `);
      const usage = expect.stringContaining(`Usage: glossa ${name}`);
      expect(await glossa(folder, name, '--help')).toMatchObject({ code: 0, stdout: usage });
    }
  });

  test.each([
    ['chekc', {}, 'Did you mean check?'],
    ['check --jsno', {}, "unknown option '--jsno'"],
    ['check', {}, 'Run "glossa init"'],
    ['check --config other.ts', {}, 'There is no config file'],
    ['status', { 'glossa.config.ts': 'export default {' }, 'glossa.config.ts could not be loaded'],
    ['status -l fr', { 'glossa.config.js': configFile({ locales: ['en'] }) }, '"fr" is not among'],
    ['convert en.json', {}, '--locale'],
    ['convert en.json --locale en', {}, 'en.json: there is no such file'],
    ['convert en.json --locale en', { 'en.json': '{"a": ' }, 'en.json:1'],
    ['convert en.json --locale en --syntax x', { 'en.json': {} }, 'use one of icu'],
    [
      'compile --out taken',
      { 'glossa.config.js': configFile({ locales: ['en'] }), 'messages/en.json': {}, taken: '' },
      'taken',
    ],
  ])('explains the mistake in "%s", without a stack trace', async (line, files, cause) => {
    const result = await glossa(createFolder(files), ...line.split(' '));
    expect(result).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(cause) });
    expect(result.stderr).not.toMatch(STACK_FRAME);
  });
});
