import { scratchFolder, write } from '../setup/scratch.ts';
import { KINDS } from '../workload/generated.ts';
import { listLocales } from './locales.ts';

const KEYS_PER_NAMESPACE = 50;

/** A page's mix of messages, with some rich text. */
const SOURCES = Object.values(KINDS).flatMap(({ source, perPage }) =>
  Array<string>(Math.ceil((perPage || 1) / 2)).fill(source),
);

const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

/** A nested catalog in which no two messages are equal, so that no cache of texts can help. */
export function nestedCatalog(
  keys: number,
  locale: string,
): Record<string, Record<string, string>> {
  const namespace = (group: number): Record<string, string> =>
    Object.fromEntries(
      range(KEYS_PER_NAMESPACE).map((index) => {
        const number = group * KEYS_PER_NAMESPACE + index;
        return [`message${index}`, `${SOURCES[number % SOURCES.length]} in ${locale} ${number}.`];
      }),
    );
  return Object.fromEntries(
    range(keys / KEYS_PER_NAMESPACE).map((group) => [`part${group}`, namespace(group)]),
  );
}

/** Writes a config, a catalog per locale, and a module per namespace that uses all its keys. */
export function writeProject(keys: number, localeCount: number): string {
  const folder = scratchFolder('scale', `${keys}-keys-${localeCount}-locales`);
  const locales = listLocales(localeCount);
  write(folder, 'glossa.config.js', `export default ${JSON.stringify({ locales })};`);
  write(folder, 'package.json', { type: 'module' });
  for (const locale of locales)
    write(folder, `messages/${locale}.json`, nestedCatalog(keys, locale));
  for (const [name, messages] of Object.entries(nestedCatalog(keys, 'en'))) {
    const calls = Object.keys(messages).map((key) => `t('${key}', values)`);
    const source = `import { useTranslations } from '@glossa/react';
export function Part(values) {
  const t = useTranslations('${name}');
  return [${calls.join(',\n')}];
}`;
    write(folder, `src/${name}.js`, source);
  }
  return folder;
}
