import { importName } from '../../edit/imports.ts';
import type { Source } from '../../edit/source.ts';
import type { Migration } from '../migration.ts';
import type { Catalog } from './catalog.ts';
import { helperModule, type Rewrite } from './rewrite.ts';

/** Such keys may be stored, or sent by a server, so they are converted where they are used. */
const MODULE = `/** The whole key for \`cart:title\`, or for a key of \`namespace\`. TypeScript does not check it. */
export function fullKey(key«: unknown», namespace«?: unknown»)«: any» {
  const text = String(key);
  return text.includes(SEPARATOR) || !namespace ? text.replace(SEPARATOR, '.') : \`\${[namespace].flat()[0]}.\${text}\`;
}
`;

/** Whether a key with its namespace stands anywhere but right in a call of `t` or a `<Trans>`. */
export function hasKeyTables({ files, changes }: Migration, catalog: Catalog): boolean {
  const strings = /(?<!\bt\(\s*|i18nKey=\{?)["'`]([\w/-]+[^\w\s"'`.]+)[\w$]/g;
  return (
    !catalog.isSingle &&
    files.some((path) =>
      [...(changes.read(path) ?? '').matchAll(strings)].some(
        ([, start = '']) => catalog.split(start)[0],
      ),
    )
  );
}

/** The name of the app's `fullKey` in a file. The first use writes its module. */
export function importFullKey(rewrite: Rewrite, source: Source): string {
  const text = MODULE.replaceAll('SEPARATOR', `'${rewrite.catalog.separator}'`);
  return importName(source, helperModule(rewrite, source, 'full-key', text), 'fullKey');
}
