import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { mustRun, root } from '@glossa/repo/workspace';
import { expect, test } from 'vitest';

const example = join(import.meta.dirname, '..');
const copy = join(example, '.scratch/workflow');
const CATALOGS = ['messages/en.json', 'messages/es.json', 'components/checklist.i18n.json'];

const read = (folder, file) => JSON.parse(readFileSync(join(folder, file), 'utf8'));
const glossa = (cwd, ...args) =>
  mustRun('node', [join(root, 'packages/cli/bin/glossa.js'), ...args], { cwd });

function edit(file, change) {
  const data = read(copy, file);
  change(data);
  writeFileSync(join(copy, file), JSON.stringify(data, null, 2));
}

test('the catalogs are complete and match the code', () => {
  expect(glossa(example, 'check')).toContain('no problems');
  expect(glossa(example, 'extract', '--check')).toContain('up to date');
});

test('extract, export and import give the catalogs that the site is built from', () => {
  rmSync(copy, { recursive: true, force: true });
  for (const name of [
    'components',
    'messages',
    'glossa.config.ts',
    'journeys.ts',
    'tsconfig.json',
  ]) {
    cpSync(join(example, name), join(copy, name), { recursive: true });
  }
  const [english, spanish, checklist] = CATALOGS;
  for (const file of [english, spanish]) edit(file, (data) => delete data.fare);
  edit(checklist, (data) => delete data.earplugs.es);

  glossa(copy, 'extract');
  glossa(copy, 'export', '--untranslated', '--locale', 'es', '--out', 'es.csv');
  const translationOf = (key) =>
    key === 'checklist.earplugs'
      ? read(example, checklist).earplugs.es
      : read(example, spanish).fare[key.replace('fare.', '')];
  const sheet = readFileSync(join(copy, 'es.csv'), 'utf8').replace(
    /^(.*?,((?:fare|checklist)\.\w+),.*,)(,es,\w*)$/gm,
    (_row, start, key, end) => `${start}"${translationOf(key)}"${end}`,
  );
  writeFileSync(join(copy, 'es.csv'), sheet);
  glossa(copy, 'import', 'es.csv');

  for (const file of CATALOGS) expect(read(copy, file)).toEqual(read(example, file));
});
