import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compile } from '@inlang/paraglide-js';
import { write } from './scratch.ts';

const PLUGINS = {
  inlang: ['@inlang/plugin-message-format', 'plugin.inlang.messageFormat'],
  icu: ['@inlang/plugin-icu1', 'plugin.inlang.icu-messageformat-1'],
} as const;

/**
 * Runs Paraglide's compiler with its leanest settings, and gives the folder of its output.
 * The first catalog is the base locale.
 */
export async function compileParaglide(
  folder: string,
  syntax: keyof typeof PLUGINS,
  catalogs: Record<string, object>,
): Promise<string> {
  const [plugin, settingsKey] = PLUGINS[syntax];
  const locales = Object.keys(catalogs);
  for (const [locale, messages] of Object.entries(catalogs)) {
    write(folder, `messages/${locale}.json`, messages);
  }
  const pluginPath = relative(folder, fileURLToPath(import.meta.resolve(plugin)));
  write(folder, 'project.inlang/settings.json', {
    baseLocale: locales[0],
    locales,
    modules: [`./${pluginPath.replaceAll('\\', '/')}`],
    [settingsKey]: { pathPattern: './messages/{locale}.json' },
  });
  const outdir = join(folder, 'paraglide');
  await compile({
    project: join(folder, 'project.inlang'),
    outdir,
    strategy: ['baseLocale'],
    isServer: 'false',
    isDevelopment: 'false',
    disableAsyncLocalStorage: true,
    experimentalStaticLocale: locales.length === 1 ? JSON.stringify(locales[0]) : undefined,
  });
  return outdir;
}
