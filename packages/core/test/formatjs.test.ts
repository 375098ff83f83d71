import { readdirSync, readFileSync } from 'node:fs';
import { corpusPath, hasCorpora } from '@glossa/repo/corpora';
import { describe, expect, test } from 'vitest';
import { parseMessage } from '../src/internal.ts';

const accepts = (source) => {
  try {
    return Array.isArray(parseMessage(source));
  } catch (error) {
    expect(error).toMatchObject({ code: 'invalid-message', position: expect.any(Number) });
    return false;
  }
};

describe.skipIf(!hasCorpora)("FormatJS's parser cases", () => {
  // Accepted here: what is not a matching pair of tags is text, attributes are skipped (`invalid_tag_3`),
  // and an unknown type is a plain value. Refused here: two cases switch off the need for `other`, two
  // do not read their skeletons' unknown stems, and Intl cannot set an exponent's digits or sign.
  test('are accepted or refused alike, but for the documented differences', () => {
    const folder = corpusPath('formatjs-parser-cases');
    const outcomes = { same: 0, acceptedHere: [], refusedHere: [] };
    for (const file of readdirSync(folder).filter((name) => name.endsWith('.txt'))) {
      const [source, , result] = readFileSync(`${folder}/${file}`, 'utf8').split('\n---\n');
      const isValid = !JSON.parse(result).err;
      if (accepts(source) === isValid) outcomes.same++;
      else outcomes[isValid ? 'refusedHere' : 'acceptedHere'].push(file.replace('.txt', ''));
    }
    expect(outcomes).toMatchInlineSnapshot(`
      {
        "acceptedHere": [
          "incomplete_nested_message_in_tag",
          "invalid_arg_format_1",
          "invalid_close_tag_1",
          "invalid_closing_tag_1",
          "invalid_closing_tag_2",
          "invalid_tag_1",
          "invalid_tag_2",
          "invalid_tag_3",
          "unmatched_open_close_tag_1",
          "unmatched_open_close_tag_2",
        ],
        "refusedHere": [
          "expect_number_arg_skeleton_empty_stem",
          "less_than_sign_1",
          "number_skeleton_12",
          "number_skeleton_many_tokens",
          "quoted_pound_sign_2",
        ],
        "same": 101,
      }
    `);
  });
});
