import { createFolder } from '@glossa/repo/folder';
import { expect, test } from 'vitest';
import { loadProject } from '../project/load-project.ts';
import { checkProject } from './check-project.ts';

const BY_GENDER = '{gender, select, female {{name} wyszła} other {{name} wyszedł}}';

async function check(source, translation, ...calls) {
  const root = createFolder({
    'messages/en.json': { left: source },
    'messages/pl.json': { left: translation },
    'app.js': `import { useTranslations } from '@glossa/react';
      const t = useTranslations();\n${calls.join('\n')}`,
  });
  const project = await loadProject({ root, config: { locales: ['en', 'pl'] } });
  return (await checkProject(project)).map(
    ({ severity, code, line }) => `${severity} ${code} ${line}`,
  );
}

test('a translation may choose by a value of its own, and only a call without it is reported', async () => {
  const calls = [`t('left', { name, gender });`, `t('left', { name });`, `t('left', { ...user });`];
  expect(await check('{name} left', BY_GENDER, ...calls)).toEqual(['warning unpassed-value 4']);
});

test.each([
  ['{name} left', '{nmae} wyszedł'],
  ['{name} left', '{gender, select, other {{name} {gender}}}'],
  ['{sex, select, female {She} other {He}} left', '{gender, select, female {Ona} other {On}}'],
  ['{count} left', '{cuont, plural, one {jeden} few {kilka} many {wiele} other {inne}}'],
])('beside %s, the value in %s is a mistake', async (source, translation) => {
  expect(await check(source, translation, `t('left', values);`)).toEqual(['error unknown-value 2']);
});
