import { readFileSync } from 'node:fs';
import { corpusPath, hasCorpora } from '@glossa/repo/corpora';
import { describe, expect, test } from 'vitest';
import { importMatchLocale } from '../../test/import-match-locale.ts';

// docs/results.md gives these figures, and the reason for each difference.

/** CLDR's default: locales at least this far apart do not match. */
const THRESHOLD = 50;

const OTHER_LANGUAGE = ['sa → hi', 'af → nl', 'zh, pl → fr', 'sr → en-Cyrl', 'sr → ru'];
const OTHER_SCRIPT = [
  'zh → und-TW',
  'zh-TW → zh-Hans-CN',
  'zh-Hant → zh-Hans-CN',
  'fr-BE-fonipa → fr-Cyrl-CA-fonupa',
];
const NO_LANGUAGE = ['und-TW → zh-Hant', 'zh-Hant → und-TW'];

function rowsOf(file) {
  return readFileSync(corpusPath('cldr', file), 'utf8')
    .split(/\r?\n/)
    .map((line) => line.replace(/#.*/, '').trim())
    .filter((line) => line && !line.startsWith('@'))
    .map((line) => line.split(';').map((cell) => cell.trim()));
}

describe.skipIf(!hasCorpora).each(['with', 'without'])('CLDR %s Intl.Locale', async (mode) => {
  const matchLocale = await importMatchLocale(mode === 'with');

  test('picks what the matcher test picks, but never another language or script', () => {
    const rows = rowsOf('localeMatcherTest.txt');
    const differences = rows
      .filter(([list, desired, expected]) => {
        // A list may open with a threshold, and its first locale is the default.
        const supported = list.split(/,\s*/).filter((tag) => /^\D/.test(tag));
        return (matchLocale(desired, supported) ?? supported[0] ?? 'null') !== expected;
      })
      .map(([, desired, expected]) => `${desired} → ${expected}`);
    const known = [...OTHER_LANGUAGE, ...OTHER_SCRIPT, ...(mode === 'with' ? [] : NO_LANGUAGE)];
    expect(rows).toHaveLength(133);
    expect(differences.sort()).toEqual(known.sort());
  });

  test('accepts the pairs that the distance test calls close', () => {
    const rows = rowsOf('localeDistanceTest.txt');
    const differences = rows
      .filter(([offer, wish, distance]) => !matchLocale(wish, [offer]) === distance < THRESHOLD)
      .map(([offer, wish]) => `${offer} ~ ${wish}`);
    expect(rows).toHaveLength(40);
    expect(differences).toEqual([
      'to ~ en',
      'no ~ da',
      'zh-Hant ~ zh-Hans',
      'hr ~ sr-Latn',
      'sr ~ sr-Latn',
    ]);
  });

  test('matches a language to its likely script', () => {
    const rows = rowsOf('likelySubtags.txt').filter(
      ([tag, likely]) => likely !== 'FAIL' && !tag.startsWith('und'),
    );
    expect(rows).toHaveLength(1094);
    expect(rows.filter(([tag, likely]) => !matchLocale(tag, [likely]))).toEqual([]);
  });

  test('matches aliases to their canonical forms', () => {
    const rows = rowsOf('localeCanonicalization.txt');
    const matched = rows.filter(([alias, canonical]) => matchLocale(alias, [canonical]));
    expect(rows).toHaveLength(1769);
    // The alias data is the engine's, and moves a little with its version.
    expect(matched.length).toBeGreaterThanOrEqual(mode === 'with' ? 1690 : 736);
  });
});
