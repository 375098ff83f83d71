import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { createTranslator } from '@glossa/core';
import { createFolder } from '@glossa/repo/folder';
import type { ReadOptions } from '../src/formats/catalog-file.ts';
import { type Change, editCatalogFile } from '../src/formats/edit-catalog-file.ts';
import { contextFor } from '../src/formats/open-catalog.ts';
import { readCatalogFile } from '../src/formats/read-catalog-file.ts';

type Content = string | Uint8Array | object;

/** Reads a file with this content, as German unless said otherwise. */
export async function read(name: string, content: Content, options: Partial<ReadOptions> = {}) {
  const path = join(createFolder({ [name]: content }), name);
  const { entries, problems, syntax } = await readCatalogFile(path, { locale: 'de', ...options });
  return {
    messages: Object.fromEntries(entries.map(({ key, message }) => [key, message])),
    lines: Object.fromEntries(entries.map(({ key, line }) => [key, line])),
    entries,
    problems,
    syntax,
  };
}

/** What one message of a file prints. Throws if the file has an error. */
export async function show(
  name: string,
  content: Content,
  key: string,
  values: object = {},
  options: Partial<ReadOptions> = {},
) {
  const { messages, problems } = await read(name, content, options);
  const error = problems.find(({ severity }) => severity === 'error');
  if (error) throw new Error(error.message);
  return createTranslator({
    locale: options.locale ?? 'de',
    messages,
    timeZone: 'UTC',
    strict: true,
  })(key, values);
}

/** The text of a file after changes, where `undefined` removes a key. Throws the first error. */
export async function edit(
  name: string,
  content: string,
  changes: Record<string, string | undefined> | Change[],
  options: Partial<ReadOptions> = {},
): Promise<string> {
  const context = contextFor(name, { locale: 'de', sourceLocale: 'en', ...options }, () => []);
  const list = Array.isArray(changes)
    ? changes
    : Object.entries(changes).map(([key, message]) => ({ key, message }));
  const result = await editCatalogFile(Buffer.from(content), list, context);
  const error = result.problems.find(({ severity }) => severity === 'error');
  if (error) throw new Error(`${error.key}: ${error.message}`);
  return result.content?.toString() ?? content;
}

/** Lines, each with its line ending. */
export const lines = (...all: string[]): string => all.map((line) => `${line}\n`).join('');

/** Every file under a folder, byte for byte. */
export function snapshot(folder: string): Record<string, string> {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(
    files.map((path) => [
      relative(folder, path).split(sep).join('/'),
      readFileSync(path, 'latin1'),
    ]),
  );
}
