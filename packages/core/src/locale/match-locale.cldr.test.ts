import { readFileSync } from 'node:fs';
import { corpusPath, hasCorpora } from '@glossa/repo/corpora';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';

function rowsOf(file) {
  return readFileSync(corpusPath('cldr', file), 'utf8')
    .split(/\r?\n/)
    .map((line) => line.replace(/#.*/, '').trim())
    .filter((line) => line && !line.startsWith('@'))
    .map((line) => line.split(';').map((cell) => cell.trim()));
}

describe.skipIf(!hasCorpora).each(['with', 'without'])('CLDR test data %s Intl.Locale', (mode) => {
  let matchLocale;
  beforeAll(async () => {
    vi.resetModules();
    if (mode === 'without') vi.stubGlobal('Intl', {});
    ({ matchLocale } = await import('./match-locale.ts'));
  });
  afterAll(() => vi.unstubAllGlobals());

  it('x', () => {
    let rows = rowsOf('localeMatcherTest.txt');
    const d = rows
      .filter(([list, desired, expected]) => {
        const supported = list.split(/,\s*/).filter((tag) => /^\D/.test(tag));
        return (matchLocale(desired, supported) ?? supported[0] ?? 'null') !== expected;
      })
      .map((r) => r.join(' ; ') + ' => ' + matchLocale(r[1], r[0].split(/,\s*/)));
    console.log(mode, rows.length, d);
    rows = rowsOf('localeDistanceTest.txt');
    console.log(
      rows.length,
      rows.filter(([s, w, dist]) => !!matchLocale(w, [s]) !== Number(dist) < 50).map(String),
    );
    rows = rowsOf('likelySubtags.txt').filter((r) => r[1] !== 'FAIL');
    let bad = rows.filter(([s, l]) => !matchLocale(s, [l]));
    console.log(
      rows.length,
      bad.length,
      bad.filter((r) => !r[0].startsWith('und')).length,
      bad
        .slice(0, 50)
        .map((r) => r.slice(0, 2).join('>'))
        .join(' '),
    );
    rows = rowsOf('localeCanonicalization.txt');
    bad = rows.filter(([s, l]) => !matchLocale(s, [l]));
    console.log(
      rows.length,
      bad.length,
      bad
        .slice(0, 70)
        .map((r) => r.slice(0, 2).join('>'))
        .join(' '),
    );
  });
});
