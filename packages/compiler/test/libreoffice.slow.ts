import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createFolder, writeFiles } from '@glossa/repo/folder';
import { expect, test } from 'vitest';
import { exportCatalogs } from '../src/index.ts';
import { createProject } from './exchange-project.ts';

const hasLibreOffice = spawnSync('soffice', ['--version']).status === 0;
const TEXTS = [
  '=1+1',
  '-10% Rabatt',
  '+ Neu',
  '007',
  '1.10',
  '5. Mai',
  '1/2',
  'WAHR',
  "'s geht",
  ' a\n b ',
  'Größe 😀',
  '_x0041_',
];

test.skipIf(!hasLibreOffice).each(['xlsx', 'csv'] as const)(
  '%s that LibreOffice has saved again gives back every text',
  async (format) => {
    const catalog = { ...TEXTS };
    const project = createProject({ 'messages/en.json': catalog, 'messages/de.json': catalog });
    const [out, back, profile] = [createFolder(), createFolder(), createFolder()];
    const [{ path }] = (await exportCatalogs(await project.load(), { format, out })).files;
    // Commas, quotes, UTF-8, German, and every guess at dates and formulas.
    const asGerman = ['--infilter=CSV:44,34,76,1,,1031,false,true,false,false,false,0,true'];
    const filter =
      format === 'csv' ? 'csv:Text - txt - csv (StarCalc):59,34,76' : 'xlsx:Calc MS Excel 2007 XML';
    const flags = [
      `-env:UserInstallation=${pathToFileURL(profile)}`,
      '--headless',
      ...(format === 'csv' ? asGerman : []),
    ];
    expect(
      spawnSync('soffice', [...flags, '--convert-to', filter, '--outdir', back, path]).status,
    ).toBe(0);
    expect(readFileSync(join(back, `de.${format}`))).not.toEqual(readFileSync(path));

    writeFiles(project.root, { 'messages/de.json': {} });
    expect((await project.import(back)).problems).toEqual([]);
    expect(JSON.parse(project.text('messages/de.json'))).toEqual(catalog);
  },
  180_000,
);
