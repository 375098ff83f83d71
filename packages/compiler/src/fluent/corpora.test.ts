import { readdirSync, readFileSync } from 'node:fs';
import { FluentBundle, FluentResource } from '@fluent/bundle';
import { createTranslator } from '@glossa/core';
import { describeMessage, parseMessage } from '@glossa/core/internal';
import { corpusPath, hasCorpora } from '@glossa/repo/corpora';
import { describe, expect, test } from 'vitest';
import { readFluent } from './read-fluent.ts';
import { updateFluent } from './update-fluent.ts';

const COUNTS = [
  0, 1, 2, 3, 4, 5, 6, 10, 11, 12, 14, 21, 22, 25, 100, 101, 102, 111, 1000, 1e6, 1.5,
];
const DAY = new Date(1737334800000);

const filesIn = (folder) => readdirSync(corpusPath(folder)).filter((file) => file.endsWith('.ftl'));
const read = (...path) => readFileSync(corpusPath(...path), 'utf8');
const readAll = (folder) => filesIn(folder).map((file) => read(folder, file));

/** Each corpus as its locales, with the texts of their files. */
const CORPORA = {
  pdfjs: () => filesIn('pdfjs-ftl').map((file) => [file.slice(0, -4), [read('pdfjs-ftl', file)]]),
  firefox: () => [['en-US', readAll('firefox-ftl')]],
  relay: () => ['en', 'cs', 'fi', 'uk'].map((locale) => [locale, readAll(`relay-ftl/${locale}`)]),
};

/** Every count, with every key of the message's selects. */
function* callsFor(message) {
  const uses = [...describeMessage(message).values];
  const isCounted = uses.some(([, use]) => use.uses.has('number') || use.uses.has('plural'));
  const keys = message.includes(', select,')
    ? new Set(message.match(/(?<=[,}] )[\w-]+(?= \{)/g))
    : [''];
  for (const key of keys) {
    for (const count of isCounted ? COUNTS : [1]) {
      const sample = (use) =>
        use.has('date')
          ? DAY
          : use.has('select')
            ? key
            : use.has('number') || use.has('plural')
              ? count
              : 'Kim';
      yield Object.fromEntries(uses.map(([name, use]) => [name, sample(use.uses)]));
    }
  }
}

const emptyTally = () => ({
  messages: 0,
  calls: 0,
  same: 0,
  tags: 0,
  grouping: 0,
  refused: [],
  unexplained: [],
});

/** Formats every message both ways, and counts the calls by why they differ. */
function compare(corpus, tags) {
  const tally = emptyTally();
  for (const [locale, references] of CORPORA[corpus]()) {
    let platform: unknown;
    const bundle = new FluentBundle(locale, {
      useIsolating: false,
      functions: { PLATFORM: () => platform },
    });
    for (const text of references) bundle.addResource(new FluentResource(text));
    const files = references.map((text) => readFluent(text, { locale, references, tags }));
    const messages = Object.fromEntries(
      files.flatMap(({ entries }) => entries.map(({ key, message }) => [key, message])),
    );
    const t = createTranslator({ locale, messages, strict: true });
    const errors = files.flatMap(({ problems }) =>
      problems.filter(({ severity }) => severity === 'error'),
    );
    tally.refused.push(...errors.map(({ key }) => key));
    for (const [key, message] of Object.entries(messages)) {
      const [id, attribute] = key.split('.');
      const { value, attributes } = bundle.getMessage(id);
      tally.messages++;
      for (const values of callsFor(message)) {
        platform = values.PLATFORM;
        const [ours, theirs] = [
          t(key, values),
          bundle.formatPattern(attribute ? attributes[attribute] : value, values, []),
        ];
        tally.calls++;
        if (ours === theirs) tally.same++;
        else if (
          tags &&
          ours === theirs.replace(/<br\s*\/?>/g, '\n').replace(/<\/?[a-z][^<>]*>/g, '')
        )
          tally.tags++;
        else if (message.includes('group-off') && ours === theirs.replaceAll(',', ''))
          tally.grouping++;
        else tally.unexplained.push({ locale, key, values, ours, theirs });
      }
    }
  }
  return tally;
}

describe.skipIf(!hasCorpora)('real Fluent files', () => {
  // One message uses a term from a file that the corpus lacks.
  const firefox = { messages: 1199, calls: 2413, grouping: 4, refused: ['appmenu-fxa-header2'] };

  test.each([
    ['pdfjs', true, { messages: 2311, calls: 3823, same: 3823 }],
    ['firefox', true, { ...firefox, same: 2373, tags: 36 }],
    ['firefox', false, { ...firefox, same: 2409 }],
    ['relay', true, { messages: 555, calls: 855, same: 815, tags: 40 }],
    ['relay', false, { messages: 555, calls: 855, same: 855 }],
  ])('%s agrees with @fluent/bundle (tags: %s)', (corpus, tags, figures) => {
    expect(compare(corpus, tags)).toEqual({ ...emptyTally(), ...figures });
  });

  test.each(Object.keys(CORPORA))(
    '%s is written into an empty file and reads the same',
    (corpus) => {
      for (const [locale, references] of CORPORA[corpus]()) {
        for (const model of references) {
          const options = { locale, references, model };
          const pairs = (text) =>
            readFluent(text, options).entries.map(({ key, message }) => [key, message]);
          const written = updateFluent('', pairs(model), options);
          expect(written.problems).toEqual([]);
          const trees = (text) => pairs(text).map(([key, message]) => [key, parseMessage(message)]);
          expect(trees(written.text)).toEqual(trees(model));
        }
      }
    },
  );

  test("the specification's fixtures give valid ICU, and a problem for each piece of junk", () => {
    const files = filesIn('fluent-fixtures');
    expect(files).toHaveLength(39);
    for (const file of files) {
      const { entries, problems } = readFluent(read('fluent-fixtures', file), { locale: 'en' });
      for (const { message } of entries) parseMessage(message);
      const { body } = JSON.parse(read('fluent-fixtures', file.replace(/ftl$/, 'json')));
      const junk = body.filter(({ type }) => type === 'Junk');
      expect(
        problems.filter(({ code }) => code === 'invalid-message'),
        file,
      ).toHaveLength(junk.length);
    }
  });
});
