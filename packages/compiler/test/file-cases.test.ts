import { expect, test } from 'vitest';
import cases from './cases/files.json' with { type: 'json' };
import { read, show } from './catalog-files.ts';

/** The files that are ambiguous, or in a dialect that is not converted, with the cause to be named. */
const CAUSES = {
  'xliff numeric id replaced by source': 'resname',
  'json message description group': 'error.description',
  'vue i18n pipe plural': 'vue-i18n',
};

test.each(cases)(
  '$name',
  async ({ name, file, content, locale, syntax, key, values, text, orProblem }) => {
    const { problems } = await read(file, content, { locale, syntax });
    if (orProblem) {
      expect(problems).toMatchObject([{ message: expect.stringContaining(CAUSES[name]) }]);
    } else {
      expect(problems).toEqual([]);
      expect(await show(file, content, key, values, { locale, syntax })).toBe(text);
    }
  },
);

test.each([
  ['car | cars', "vue-i18n's plural"],
  ['kein Apfel | ein Apfel | {n} Äpfel', "vue-i18n's plural"],
  ['Hi @:name!', "vue-i18n's linked"],
  ['@.lower:home.title', "vue-i18n's linked"],
  ["a{'@'}b", "vue-i18n's literal"],
  ['Hello %@', 'Apple'],
  ['%#@files@ left', 'stringsdict'],
  ['{{.Count}} cats', 'Go template'],
  ['{{ if .Admin }}yes{{ end }}', 'Go template'],
  ['{{PLURAL:$1|cat|cats}}', 'MediaWiki'],
  ['one cat |||| many cats', 'Polyglot'],
  [':count cats', 'Laravel'],
  ['Total {0:N2}', '.NET'],
])('%s is named as %s', async (text, name) => {
  for (const other of ['plain', 'Hi {{name}}']) {
    const { problems } = await read('de.json', { a: text, b: other });
    expect(problems).toContainEqual(
      expect.objectContaining({ key: 'a', message: expect.stringContaining(name) }),
    );
  }
});

test('prose is no dialect', async () => {
  const texts = [
    'Home | Shop',
    '{page} | {site}',
    'me@example.com: write',
    '5% @ 3',
    'At 10:count',
  ];
  expect((await read('de.json', { ...texts })).problems).toEqual([]);
});

test("among vue-i18n's plurals, every bar is one", async () => {
  const { problems } = await read('de.json', { a: 'Apfel | Äpfel', b: 'eins | {n} Stück' });
  expect(problems.map(({ key }) => key)).toEqual(['a', 'b']);
});
