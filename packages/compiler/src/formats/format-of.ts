import { extname } from 'node:path';
import { csv } from './csv.ts';
import { FileError } from './file-error.ts';
import { fluent } from './fluent.ts';
import type { CatalogFormat } from './format.ts';
import { arb, colocated, json } from './json.ts';
import { mo } from './mo.ts';
import { module } from './module.ts';
import { po } from './po.ts';
import { xliff } from './xliff.ts';
import { yaml } from './yaml.ts';

const EXTENSIONS: [CatalogFormat, string][] = [
  [json, '.json .jsonc'],
  [arb, '.arb'],
  [yaml, '.yaml .yml'],
  [module, '.js .mjs .cjs .ts .mts .cts'],
  [po, '.po .pot'],
  [mo, '.mo'],
  [fluent, '.ftl'],
  [xliff, '.xlf .xliff .xlf2'],
  [csv, '.csv .tsv'],
];
const FORMATS = new Map(
  EXTENSIONS.flatMap(([format, list]) => list.split(' ').map((name) => [name, format] as const)),
);

/** The extensions of the files that can be read as catalogs. */
export const CATALOG_EXTENSIONS: readonly string[] = [...FORMATS.keys()];

/** Whether a path names a file such as `Cart.i18n.json`, shaped key → locale → text. */
export function isColocatedFile(path: string): boolean {
  return /\.i18n\.json$/i.test(path);
}

export function formatOf(path: string): CatalogFormat {
  const format = isColocatedFile(path) ? colocated : FORMATS.get(extname(path).toLowerCase());
  if (format) return format;
  const message = `the extension is no catalog format; use one of ${CATALOG_EXTENSIONS.join(' ')}`;
  throw new FileError(message, undefined, 'unreadable-file');
}
