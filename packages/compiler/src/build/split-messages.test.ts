import { createTranslator } from '@glossa/core/runtime';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createSite } from '../../test/sample-site.ts';
import { loadProject } from '../project/load-project.ts';
import { mergeUsage } from '../scan/usage.ts';
import { createMessageFiles } from '../vite/client/message-files.ts';
import { splitMessages, writeMessageFiles } from './split-messages.ts';

const MANY = Array.from({ length: 22 }, (_, index) => `many.k${index}`);
const KEYS = [
  'a',
  'a.b',
  'faq.0.q',
  'faq.1.q',
  'faq.2.q',
  'g.z',
  'g.y',
  'g.x',
  'p.__proto__',
  ...MANY,
];
const catalog = (locale, keys) => Object.fromEntries(keys.map((key) => [key, `${locale} ${key}`]));

const use = fc.oneof(
  fc.constantFrom(...KEYS.slice(0, 10)).map((key) => ({ kind: 'format', key })),
  fc.constantFrom('faq', 'g').map((key) => ({ kind: 'raw', key })),
  fc.constant({ kind: 'format', key: 'many.', rest: [''] }),
);
const reaches = ({ kind, key, rest }, name) =>
  name === key || (rest && name.startsWith(key)) || (kind === 'raw' && name.startsWith(`${key}.`));

test('in any order of loading, each point has all of its messages and no others', async () => {
  const root = createSite({
    'glossa.config.js': `export default { locales: ['en', 'de'] };`,
    'messages/en.json': catalog('en', KEYS),
    'messages/de.json': catalog(
      'de',
      KEYS.filter((key) => !key.endsWith('k0')),
    ),
  });
  const project = await loadProject({ root });
  const uses = fc.array(fc.array(use, { maxLength: 4 }), { minLength: 1, maxLength: 5 });
  const property = fc.asyncProperty(uses, async (all) => {
    const points = all.map((references, at) => ({
      id: `${at}`,
      usage: { ...mergeUsage(), references },
      after: at ? ['0'] : [],
    }));
    const split = splitMessages(project, points);
    const { hashes, modules } = writeMessageFiles(split);
    const files = createMessageFiles(
      () => ({}),
      async (_locale, file) =>
        Function(
          modules
            .get(`${[...split.byLocale.keys()][1]}-${hashes[1]}/${file}.js`)
            .replace('export default', 'return'),
        )(),
    );
    const loaded = [];
    for (const { id, usage } of points) {
      await files.load('de', split.filesOf.get(id));
      loaded.push(...usage.references);
      const t = createTranslator({ ...files.options('de'), strict: true });
      const wanted = KEYS.filter((key) => loaded.some((one) => reaches(one, key)));
      expect(KEYS.filter(t.has).map((key) => t(key))).toEqual(
        wanted.map((key) => `${key.endsWith('k0') ? 'en' : 'de'} ${key}`),
      );
      const isRaw = (group) => loaded.some(({ kind, key }) => kind === 'raw' && key === group);
      if (isRaw('faq'))
        expect(t.raw('faq')).toEqual([0, 1, 2].map((at) => ({ q: `de faq.${at}.q` })));
      if (isRaw('g')) expect(Object.keys(t.raw('g'))).toEqual(['z', 'y', 'x']);
    }
  });
  await fc.assert(property, { numRuns: 150 });
});
