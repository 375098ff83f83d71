import { compileCatalog, compileEntries, resolveEntries } from '../compile/compile-catalog.ts';
import { translatorOptions } from '../project/config-options.ts';
import type { Project } from '../project/project.ts';
import { dataModule, dataWriter } from './data-module.ts';
import { formattersCode } from './formatters-code.ts';

/** The code of a module whose default export is one locale's own messages, precompiled. */
export function catalogModule(project: Project, locale: string): string {
  const entries = resolveEntries(project, locale)[0]?.entries ?? [];
  return dataModule(project, { default: compileEntries(project, entries) });
}

/**
 * The code of a server module that exports `catalogs`: by locale, a function that gives the whole
 * catalog and the settings as a translator's options.
 */
export function catalogsModule(project: Project, importer?: string): string {
  const { locales, defaultLocale } = project.config;
  const writer = dataWriter(project, importer);
  const entries = locales.map((locale) => {
    const catalog = compileCatalog(project, locale, { keepSource: () => true });
    const options = { ...translatorOptions(project.config, locale), defaultLocale, ...catalog };
    return `[${JSON.stringify(locale)}, () => ({ ...${writer.write(options)}, formatters })]`;
  });
  return `${writer.imports()}${formattersCode(project, importer)}export const catalogs = new Map([${entries.join(',\n')}]);`;
}
