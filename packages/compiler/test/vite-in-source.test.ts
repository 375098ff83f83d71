import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { exportCatalogs, importCatalogs, loadProject } from '../src/index.ts';
import { extractMessages } from '../src/internal.ts';
import { open, PARSER } from './open-page.ts';
import { createSite, writeFiles } from './sample-site.ts';
import { buildApp, REACT_APP, serveBuild, startDev } from './vite-app.ts';

const APP = {
  ...REACT_APP,
  'glossa.config.js': `export default { locales: ['en', 'de', 'ru'] };`,
  'src/Note.i18n.json': { text: { en: 'SOURCE note {n}' } },
  'src/App.tsx': `import { accessors, colocated, defineMessages, sourceText, withDefault } from '@glossa/core';
    import { EnumMessage, Message, useTranslations } from '@glossa/react';
    import note from './Note.i18n.json';

    const cart = defineMessages('cart', { days: '{n, plural, one {SOURCE # day} other {SOURCE # days}}' });
    const status = defineMessages('status', { open: 'SOURCE open', paid: 'SOURCE paid' });

    export default function App() {
      const t = useTranslations('page');
      return (
        <main>
          {accessors(useTranslations(cart)).days({ n: 21 })},
          {useTranslations(colocated(note))('text', { n: 1 })},
          {withDefault(t, 'default', 'SOURCE default {n}', { n: 2 })},
          {sourceText(t)('SOURCE text. {n}', { n: 3 })},
          <Message id="message" defaultMessage="SOURCE <b>{n}</b>" values={{ n: 4, b: (text) => <b>{text}</b> }} />,
          <EnumMessage namespace={status} value="paid">
            {(text, options) => text + '/' + options.map(({ label }) => label).join('+')}
          </EnumMessage>
        </main>
      );
    }`,
};
const ENGLISH =
  'SOURCE 21 days,SOURCE note 1,SOURCE default 2,SOURCE text. 3,SOURCE 4,SOURCE paid/SOURCE open+SOURCE paid';
const GERMAN = ENGLISH.replaceAll('SOURCE', 'QUELLE');

test('extract, export, import, build: the German page has no source text and no parser', async () => {
  const root = createSite(APP);
  expect(await extractMessages(await loadProject({ root }))).toMatchObject({
    problems: [],
    found: 6,
  });

  const out = join(root, 'de.po');
  await exportCatalogs(await loadProject({ root }), { locales: ['de'], out });
  const translated = readFileSync(out, 'utf8').replace(
    /^msgid (".+")\nmsgstr ""$/gm,
    (_entry, source) => `msgid ${source}\nmsgstr ${source.replaceAll('SOURCE', 'QUELLE')}`,
  );
  writeFiles(root, { 'de.po': translated });
  const imported = await importCatalogs(await loadProject({ root }), out);
  expect(imported).toMatchObject({ problems: [], changes: { length: 7 } });

  await buildApp(root);
  const { page, shows, downloaded, problems } = await open(`${await serveBuild(root)}/?locale=de`);
  await shows(GERMAN);
  expect((await downloaded()).match(new RegExp(`SOURCE .{20}|${PARSER}`, 'g'))).toBeNull();
  await page.evaluate(`store.setLocale('ru')`);
  await shows(ENGLISH);
  expect(problems).toEqual([]);

  await (await open(`${(await startDev(root)).url}?locale=de`)).shows(GERMAN);
});

test('text that was never extracted shows too, in a build and in development', async () => {
  const root = createSite(APP);
  await buildApp(root);
  await (await open(`${await serveBuild(root)}/?locale=ru`)).shows(ENGLISH);

  const { shows, problems } = await open((await startDev(root)).url);
  await shows(ENGLISH);
  expect(problems).toEqual([]);
  writeFiles(root, { 'src/Note.i18n.json': { text: { en: 'Edited {n}' } } });
  await shows('Edited 1');
});

test('an app with catalogs of its own keeps the text in its code', async () => {
  const root = createSite({
    ...APP,
    'src/App.tsx': `import { createTranslator, defineMessages } from '@glossa/core';
      const namespace = defineMessages('a', { b: 'Own {n}' });
      export default () => <main>{createTranslator({ locale: 'de', messages: {}, namespace })('b', { n: 1 })}</main>;`,
  });
  await buildApp(root);
  await (await open(await serveBuild(root))).shows('Own 1');
});

test('text for a hook that wraps sourceText shows in development, also after an edit', async () => {
  const app = (text) => `import { useText } from './use-text.ts';
    export default () => <main>{useText()('${text}', { n: 1 })}</main>;`;
  const root = createSite({
    ...APP,
    'src/use-text.ts': `import { sourceText } from '@glossa/core'; import { useTranslations } from '@glossa/react';
      export const useText = () => sourceText(useTranslations());`,
    'src/App.tsx': app('First {n}'),
  });
  const { shows } = await open((await startDev(root)).url);
  await shows('First 1');
  writeFiles(root, { 'src/App.tsx': app('Second {n}') });
  await shows('Second 1');
});
