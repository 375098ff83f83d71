import { join } from 'node:path';
import { createFolder } from '@glossa/repo/folder';
import { expect, test } from 'vitest';
import { glossa, readTree } from './glossa.ts';
import { migrate } from './migrate.ts';

test("lists a plural's form that is reached by a computed key, and no tag that only a context has", async () => {
  const { adviceAt } = await migrate({
    'package.json': { dependencies: { vite: '8', react: '19', 'react-i18next': '18' } },
    'vite.config.js': 'export default { plugins: [] };',
    'public/locales/en/translation.json': {
      time: { hour_one: '{{n}} hour', hour_other: '{{n}} hours' },
      delete: 'Delete',
      delete_links: 'Delete <b>links</b>',
    },
    'src/app.jsx': `import { useTranslation } from 'react-i18next';

export function App({ n, unit, context }) {
  const { t } = useTranslation();
  const form = n === 1 ? 'hour_one' : 'hour_other';
  return [
    t(\`time.\${form}\`, { n }),
    t(\`time.\${unit}_other\`, { n }),
    t('delete'),
    t('delete', { context }),
  ];
}
`,
  });
  expect(adviceAt('src/app.jsx', 'const form')).toContain('call "hour" with a count');
  expect(adviceAt('src/app.jsx', '}_other')).toContain('without its ending');
  expect(adviceAt('src/app.jsx', "t('delete')")).toBe('');
  expect(adviceAt('src/app.jsx', '{ context }')).toContain('drops the tags');
});

test('leaves a package with its own i18next alone, and tells of many keys that only have a default', async () => {
  const dependencies = { vite: '8', react: '19', 'react-i18next': '18', mail: 'workspace:*' };
  const calls = Array.from({ length: 10 }, (_, index) => `t('new${index}', 'New')`);
  const root = createFolder({
    'package.json': { workspaces: ['web', 'mail'] },
    'web/package.json': { name: 'web', dependencies },
    'web/vite.config.js': 'export default { plugins: [] };',
    'web/locales/en.json': { hi: 'Hi' },
    'web/src/app.jsx': `import { useTranslation } from 'react-i18next';
export function App() {
  const { t } = useTranslation();
  return [t('hi'), ${calls}];
}`,
    'mail/package.json': { name: 'mail', dependencies: { i18next: '25' } },
    'mail/locales/en.json': { subject: 'Welcome' },
    'mail/index.js': `import i18next from 'i18next';
i18next.init({ lng: 'en' });
export const subject = () => i18next.t('subject', 'Welcome');`,
  });
  const before = readTree(join(root, 'mail'));
  const { stdout } = await glossa(join(root, 'web'), 'migrate');
  expect(readTree(join(root, 'mail'))).toEqual(before);
  expect(readTree(root)['web/src/app.jsx']).toContain('useTranslations');
  expect(stdout).toMatch(/mail\/package.json.* stays as it is/);
  expect(stdout).toContain('lack 10 keys that have a default text, such as "new0"');
});

test("lists a plugin of the app's own, and no import in a comment", async () => {
  const { stdout } = await migrate({
    'package.json': { dependencies: { vite: '8', react: '19', 'react-i18next': '18' } },
    'vite.config.js': 'export default { plugins: [] };',
    'locales/en.json': { hi: 'Hi' },
    'src/old.js': "// import { t } from 'i18next';\n",
    'src/i18n.js': `import i18n from 'i18next';
import Sprintf from 'i18next-sprintf-postprocessor';
import { initReactI18next } from 'react-i18next';

i18n.use(initReactI18next).use(Sprintf).use({ type: 'languageDetector', detect: () => 'de' }).init({});
`,
  });
  expect(stdout.match(/\w+ was a plugin/g)).toEqual([
    'Sprintf was a plugin',
    'languageDetector was a plugin',
  ]);
  expect(stdout).not.toContain('old.js');
});
