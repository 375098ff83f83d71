import { readdirSync, readFileSync } from 'node:fs';
import { corpusPath, hasCorpora } from '@glossa/repo/corpora';
import { IntlMessageFormat } from 'intl-messageformat';
import { describe, expect, test } from 'vitest';
import { createTranslator } from '../src/index.ts';
import { describeMessage } from '../src/internal.ts';
import { precompile } from '../src/precompile.ts';

const COUNTS = [0, 1, 2, 3, 4, 5, 6, 7, 10, 11, 12, 20, 21, 22, 100, 101, 1000, 1e6, 1.5];

const attempt = (action) => {
  try {
    return action();
  } catch {
    return undefined;
  }
};

function valuesFor(source, count) {
  const { values, tags } = describeMessage(source);
  const selectors = Array.from(source.matchAll(/(\w+)\s*\{/g), (match) => match[1]);
  const sample = (name, { uses }) => {
    if (uses.has('select')) return selectors[Math.floor(count) % selectors.length];
    return uses.size === 1 && uses.has('text') ? `«${name}»` : count;
  };
  return Object.fromEntries([
    ...Array.from(tags, (tag) => [tag, (chunks) => chunks.join('')]),
    ...Array.from(values, ([name, value]) => [name, sample(name, value)]),
  ]);
}

describe.skipIf(!hasCorpora)("Mastodon's catalogs", () => {
  test('format as in intl-messageformat', () => {
    const files = readdirSync(corpusPath('mastodon')).filter((file) => file.endsWith('.json'));
    const tally = { locales: files.length, same: 0, invalid: [] };
    for (const file of files) {
      const locale = file.replace('.json', '');
      const messages = JSON.parse(readFileSync(corpusPath('mastodon', file), 'utf8'));
      const errors = [];
      const t = createTranslator({ locale, messages, onError: (error) => errors.push(error) });
      const compiled = createTranslator({
        locale,
        messages: precompile(messages, { onError() {} }),
      });

      for (const [key, source] of Object.entries(messages)) {
        const peer = attempt(() => new IntlMessageFormat(source, locale));
        if (!peer) {
          expect(t(key), source).toBe(key);
          expect(errors.pop()).toMatchObject({ code: 'invalid-message', key, locale });
          tally.invalid.push(`${locale} ${key}`);
          continue;
        }
        for (const count of source.includes('{') ? COUNTS : [0]) {
          const values = valuesFor(source, count);
          const expected = String(peer.format(values));
          if (t(key, values) !== expected) expect(t(key, values), source).toBe(expected);
          if (compiled(key, values) !== expected) expect(compiled(key, values)).toBe(expected);
        }
        tally.same++;
      }
      expect(errors).toEqual([]);
    }
    expect(tally).toMatchInlineSnapshot(`
      {
        "invalid": [
          "de notification_requests.confirm_accept_multiple.message",
          "fr account.followers_you_know_counter",
          "pl notifications.group",
          "ru notifications.group",
        ],
        "locales": 17,
        "same": 18264,
      }
    `);
  });
});
