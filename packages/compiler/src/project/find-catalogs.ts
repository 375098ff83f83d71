import { existsSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { glob } from 'tinyglobby';
import { type PathTemplate, pathTemplate } from './path-template.ts';
import type { CatalogFile, LoadedConfig } from './project.ts';
import { realLocales } from './resolve-config.ts';
import { globProject } from './source-files.ts';

export const COLOCATED_SUFFIX = '.i18n.json';

/** Formats that keep the source text beside each translation. */
const BILINGUAL = /\.(po|mo|xlf2?|xliff)$/i;

/** The namespace of a co-located file: `Cart` for `Cart.i18n.json` and `Cart/index.i18n.json`. */
export function colocatedNamespace(root: string, path: string): string {
  const name = basename(path, COLOCATED_SUFFIX);
  return name === 'index' ? basename(dirname(resolve(root, path))) : name;
}

/** The templates of a project's `messages` setting. */
export function pathTemplates({ root, config }: LoadedConfig): PathTemplate[] {
  return config.messages.map((source) =>
    pathTemplate(root, source, realLocales(config), config.localeAliases),
  );
}

/** Lists the catalog files of every locale: the co-located ones, then each template's in turn. */
export async function findCatalogs(loaded: LoadedConfig): Promise<CatalogFile[]> {
  const { root, config } = loaded;
  const locales = realLocales(config);
  const files: CatalogFile[] = [];
  const taken = new Set(loaded.files);

  for (const template of pathTemplates(loaded)) {
    const names = await glob(template.glob, {
      cwd: template.folder,
      expandDirectories: false,
      ignore: ['**/node_modules/**'],
    });
    const first = files.length;
    for (const path of names.sort().map((name) => resolve(template.folder, name))) {
      const match = template.match(path);
      if (!match || taken.has(path) || path.endsWith('.d.ts')) continue;
      taken.add(path);
      for (const locale of match.locale ? [match.locale] : locales) {
        files.push({ path, locale, namespace: match.namespace, template: template.source });
      }
    }
    files.push(...(await borrowedSources(template, files.slice(first), config.defaultLocale)));
  }

  const excluded = config.sources.filter((pattern) => pattern.startsWith('!'));
  const colocated = (await globProject(root, [`**/*${COLOCATED_SUFFIX}`, ...excluded]))
    .filter((path) => !taken.has(path))
    .flatMap((path) =>
      locales.map((locale): CatalogFile => {
        return { path, locale, namespace: colocatedNamespace(root, path), colocated: true };
      }),
    );
  return [...colocated, ...files];
}

/**
 * gettext and XLIFF projects often have no file for the language that they are written in. Its text
 * is then in what their tools extracted (`app.pot`, `messages.xlf`), or else in the translations.
 */
async function borrowedSources(
  template: PathTemplate,
  found: CatalogFile[],
  locale: string,
): Promise<CatalogFile[]> {
  if (!BILINGUAL.test(template.source) || found.some((file) => file.locale === locale)) return [];
  const unnamed = resolve(
    template.folder,
    basename(template.source).replace(/[._-]\{locale\}/, ''),
  );
  const extracted = /\.[pm]o$/i.test(template.source)
    ? await glob('*.pot', { cwd: template.folder })
    : [unnamed].filter((path) => existsSync(path));
  const [only, second] = extracted;
  const files =
    only && !second && !template.hasNamespace
      ? [{ path: resolve(template.folder, only), template: template.source }]
      : found;
  return files.map((file) => ({ ...file, locale, side: 'source' }));
}
