import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createFolder, writeFiles } from '@glossa/repo/folder';
import { describe, expect, test } from 'vitest';
import { configFile, glossa } from './glossa.ts';

const project = (fr) =>
  createFolder({
    'glossa.config.ts': configFile({ locales: ['en', 'fr'] }),
    'messages/en.json': { hi: 'Hi {name}', bye: 'Bye', cart: { items: '{n} items' } },
    'messages/fr.json': fr,
  });

describe('glossa check', () => {
  test('lists findings as plain text, from any folder of the project, and writes nothing', async () => {
    const root = project({
      hi: 'Salut {nom}',
      cart: { items: '{n, plural, one {#}}' },
      '\u001b[2J': 'x',
    });
    const before = readdirSync(root, { recursive: true });
    const { code, stdout } = await glossa(join(root, 'messages'), 'check');
    expect(code).toBe(1);
    expect(stdout).toContain(
      'error messages/fr.json:2 hi: uses {nom}, but the en message has {name} (unknown-value)',
    );
    expect(stdout).toContain(
      'error messages/fr.json:4 cart.items: the plural has no "other" branch',
    );
    expect(stdout).toContain('3 keys in 2 locales: 2 errors, 2 warnings');
    expect(stdout).not.toContain('\u001b');
    expect(readdirSync(root, { recursive: true })).toEqual(before);
  });

  test('prints JSON, and fails on a warning only when told to', async () => {
    const root = project({ hi: 'Salut {name}', cart: { items: '{n} articles' } });
    const { code, stdout } = await glossa(root, 'check', '--json');
    expect(code).toBe(0);
    expect(JSON.parse(stdout)).toEqual({
      errors: 0,
      warnings: 1,
      problems: [
        {
          code: 'missing-translation',
          severity: 'warning',
          file: 'messages/en.json',
          line: 3,
          key: 'bye',
          locale: 'fr',
          message: 'the fr translation is missing from messages/fr.json',
        },
      ],
    });
    expect((await glossa(root, 'check', '--strict')).code).toBe(1);
    expect((await glossa(root, 'check', '--strict', '--locale', 'en')).code).toBe(0);
    const check = { 'missing-translation': 'error' };
    writeFiles(root, { 'glossa.config.ts': configFile({ locales: ['en', 'fr'], check }) });
    expect((await glossa(root, 'check')).code).toBe(1);
  });

  test('shortens a long run of like warnings', async () => {
    const root = project({});
    writeFiles(root, {
      'messages/en.json': Object.fromEntries(Array.from({ length: 25 }, (_, n) => [`k${n}`, 'x'])),
    });
    expect((await glossa(root, 'check')).stdout).toContain('and 5 more missing-translation in fr');
    expect((await glossa(root, 'check', '--all')).stdout).toContain(' k24: ');
  });

  test('at 50,000 findings gives a summary by kind and locale, and ends with the errors', async () => {
    const locales = ['en', 'fr', 'de', 'es', 'it', 'pl'];
    const many = Object.fromEntries(Array.from({ length: 10_000 }, (_, n) => [`k${n}`, 'x']));
    const root = project({ hi: 'Salut {nom}' });
    writeFiles(root, {
      'glossa.config.ts': configFile({ locales }),
      'messages/en.json': { ...many, hi: 'Hi {name}' },
    });
    const lines = (await glossa(root, 'check')).stdout.trimEnd().split('\n');
    expect(lines.length).toBeLessThan(40);
    expect(lines.slice(-6)).toEqual([
      expect.stringMatching(/^ 50,004 warning missing-translation +de 10,001, .*, fr 10,000$/),
      expect.stringMatching(/^ +1 error +unknown-value +fr 1$/),
      '',
      expect.stringMatching(/^error messages\/fr\.json:2 hi: /),
      '',
      'Checked 10,001 keys in 6 locales: 1 error, 50,004 warnings.',
    ]);
  });

  test('prints GitHub annotations, in which text stays text', async () => {
    const root = project({ hi: 'Salut {nom}', 'a\n::error::100%': 'x' });
    const { stdout } = await glossa(root, 'check', '--github');
    const commands = stdout.split('\n').filter((line) => line.trimStart().startsWith('::'));
    expect(commands).toHaveLength(4);
    expect(commands[0]).toMatch(
      /^::error file=\S*messages\/fr.json,line=2,title=unknown-value::hi: uses/,
    );
    expect(commands[1]).toContain('title=extra-key::a%0A::error::100%25: the en catalog');
  });

  test('with a baseline fails on new findings alone, wherever the old ones move', async () => {
    const root = project({ hi: 'Salut {nom}' });
    expect((await glossa(root, 'check', '--baseline')).stderr).toContain('--update-baseline');
    expect((await glossa(root, 'check', '--update-baseline')).code).toBe(0);
    writeFiles(root, { 'messages/fr.json': { bye: 'Au revoir', hi: 'Salut {nom}' } });
    expect(await glossa(root, 'check', '--baseline', '--strict')).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('no problems. The baseline has 2 known findings.'),
    });
    writeFiles(root, { 'messages/fr.json': { bye: '{', hi: 'Salut {nom}' } });
    const { code, stdout } = await glossa(root, 'check', '--baseline', '--json');
    expect([code, JSON.parse(stdout).problems.map(({ key }) => key)]).toEqual([1, ['bye']]);
    const over = await glossa(root, 'check', '--update-baseline', '--baseline', 'messages/en.json');
    expect(over).toMatchObject({ code: 2, stderr: expect.stringContaining('is no baseline') });
  });
});

describe('glossa status', () => {
  test('draws a bar for each locale, and holds a minimum', async () => {
    const root = project({ hi: 'Salut {name}', bye: '{' });
    expect(await glossa(root, 'status')).toMatchObject({
      code: 0,
      stdout: `en  ${'█'.repeat(24)} 100%  3/3\nfr  ${'█'.repeat(7)}${'░'.repeat(17)}  33%  1/3  1 missing, 1 broken\n`,
    });
    const { code, stdout } = await glossa(root, 'status', '--json', '--min', '50');
    expect(code).toBe(1);
    expect(JSON.parse(stdout).locales[1]).toMatchObject({
      locale: 'fr',
      percent: 33.3,
      missing: 1,
    });
  });
});
