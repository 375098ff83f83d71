import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { createFolder } from '@glossa/repo/folder';
import { expect, test } from 'vitest';
import { MAX_MESSAGES } from '../src/formats/limits.ts';

const many = (count, print, separator = '\n') =>
  Array.from({ length: count }, (_, index) => print(`k${index}`)).join(separator);
const FLAT = {
  json: (count) => `{${many(count, (key) => `"${key}":"a"`, ',')}}`,
  yml: (count) => many(count, (key) => `${key}: a`),
  js: (count) => `export default {${many(count, (key) => `${key}:"a"`, ',')}}`,
  csv: (count) => `key,en\n${many(count, (key) => `${key},a`)}`,
  po: (count) => many(count, (key) => `msgid "${key}"\nmsgstr "a"`),
  ftl: (count) => many(count, (key) => `${key} = a`),
  xlf: (count) =>
    `<xliff version="1.2"><file source-language="en"><body>${many(count, (key) => `<trans-unit id="${key}"><source>a</source></trans-unit>`, '')}</body></file></xliff>`,
};

function readInSmallHeap(name, content) {
  const script = `const { readCatalogFile } = await import('@glossa/compiler');
    const { entries, problems } = await readCatalogFile(process.argv[1], { locale: 'en' });
    console.log(entries.length, ...problems.map(({ code }) => code));`;
  const path = join(createFolder({ [name]: content }), name);
  const flags = ['--max-old-space-size=512', '--input-type=module', '-e', script, path];
  return spawnSync(process.execPath, flags, {
    cwd: import.meta.dirname,
    encoding: 'utf8',
  }).stdout.trim();
}

test.each(Object.entries(FLAT))(
  'in a 512 MB heap, %s is read up to the limit and refused past it',
  (extension, print) => {
    expect(readInSmallHeap(`en.${extension}`, print(MAX_MESSAGES))).toBe(`${MAX_MESSAGES}`);
    expect(readInSmallHeap(`en.${extension}`, print(1_000_000))).toBe('0 limit-exceeded');
  },
  300_000,
);
