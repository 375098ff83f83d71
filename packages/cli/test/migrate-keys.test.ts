import { expect, test } from 'vitest';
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
