import { readdirSync, readFileSync } from 'node:fs';
import { corpusPath, hasCorpora } from '@glossa/repo/corpora';
import { describe, expect, test } from 'vitest';
import { parseMessage } from '../src/precompile.ts';

const accepts = (source) => {
  try {
    return Array.isArray(parseMessage(source));
  } catch (error) {
    expect(error).toMatchObject({ code: 'invalid-message', position: expect.any(Number) });
    return false;
  }
};

describe.skipIf(!hasCorpora)("FormatJS's parser cases", () => {
  // docs/messages.md gives the reason for each difference.
  test('are accepted or refused alike, but for the documented differences', () => {
    const folder = corpusPath('formatjs-parser-cases');
    const outcomes = { same: 0, acceptedHere: [], refusedHere: [] };
    for (const file of readdirSync(folder).filter((name) => name.endsWith('.txt'))) {
      const [source, , result] = readFileSync(`${folder}/${file}`, 'utf8').split('\n---\n');
      const isValid = !JSON.parse(result).err;
      if (accepts(source) === isValid) outcomes.same++;
      else outcomes[isValid ? 'refusedHere' : 'acceptedHere'].push(file.replace('.txt', ''));
    }
    expect(outcomes).toMatchInlineSnapshot();
  });
});
