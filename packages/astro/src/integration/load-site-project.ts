import { fileURLToPath } from 'node:url';
import { loadProject, type Project, ProjectError } from '@glossa/compiler';
import { addCatalog, findConfigFile } from '@glossa/compiler/internal';
import type { GlossaConfig, Messages } from '@glossa/core';
import type { AstroConfig } from 'astro';
import { astroDefaults, astroOverrides } from './astro-settings.ts';
import type { GlossaOptions, MessagesLoader } from './options.ts';

/** A catalog that comes from no file of the config's. */
export type GivenCatalog = Parameters<typeof addCatalog>[1];

/** Leaves a site as it is until it has a config. */
const UNCONFIGURED: Partial<GlossaConfig> = {
  prefix: 'as-needed',
  messages: false,
  types: false,
};

/** What Node and Vite say of `() => import('./en.json')` in an Astro config. */
const LATE_IMPORT = /import attribute|module runner has been closed/;
const LATE_IMPORT_HINT =
  "A function in Astro's config cannot import() a catalog. Give the files' path, as in `messages: 'src/i18n/{locale}.json'`, or import them at the top of the config.";

function isFileSetting(messages: GlossaOptions['messages']): messages is GlossaConfig['messages'] {
  return !messages || typeof messages === 'string' || Array.isArray(messages);
}

export function isUnconfigured(options: GlossaOptions, astro: AstroConfig): boolean {
  const hasLocales = options.locales || astro.i18n || localesOfMessages(options);
  return !hasLocales && !options.configFile && !findConfigFile(fileURLToPath(astro.root));
}

function localesOfMessages({ messages }: GlossaOptions): string[] | undefined {
  return typeof messages === 'object' && !isFileSetting(messages)
    ? Object.keys(messages)
    : undefined;
}

/** Reads the config, with the integration's options over it, and the catalog files. */
export function loadSiteProject(options: GlossaOptions, astro: AstroConfig): Promise<Project> {
  const { messages, configFile, exclude, enabled, localizeLinks, middlewareUrl, ...settings } =
    options;
  if (middlewareUrl && !['unlocalized', 'public'].includes(middlewareUrl)) {
    throw new ProjectError(
      `\`middlewareUrl\` in glossa() is ${JSON.stringify(middlewareUrl)}. Use 'unlocalized' or 'public'.`,
    );
  }
  const locales = localesOfMessages(options);
  return loadProject({
    root: fileURLToPath(astro.root),
    configFile,
    defaults: isUnconfigured(options, astro)
      ? { ...UNCONFIGURED, locales: [options.defaultLocale ?? 'en'] }
      : { locales, ...astroDefaults(astro) },
    config: {
      ...settings,
      ...astroOverrides(astro),
      messages: isFileSetting(messages) ? messages : false,
    },
  });
}

/** Gets the catalogs that the `messages` option holds or loads. */
export async function loadGivenCatalogs(
  { messages }: GlossaOptions,
  locales: string[],
): Promise<GivenCatalog[]> {
  if (isFileSetting(messages)) return [];
  const catalogs = locales.map(async (locale): Promise<GivenCatalog[]> => {
    const source = typeof messages === 'function' ? messages : messages[locale];
    const file = `glossa({ messages }) for ${locale}`;
    let loaded: unknown;
    try {
      loaded =
        typeof source === 'function' ? await (source as MessagesLoader)(locale) : await source;
    } catch (cause) {
      const reason = String((cause as Error)?.message ?? cause);
      const hint = LATE_IMPORT.test(reason) ? `\n${LATE_IMPORT_HINT}` : '';
      throw new ProjectError(`${file} could not be loaded: ${reason}${hint}`);
    }
    if (loaded === undefined) return [];
    if (!loaded || typeof loaded !== 'object' || loaded instanceof Response) {
      throw new ProjectError(
        `${file} is not a catalog. Give an object, such as \`await response.json()\`.`,
      );
    }
    // As in core, a lone `default` group is a module's export, however the module was made.
    const isModule =
      'default' in loaded &&
      ((loaded as Record<symbol, unknown>)[Symbol.toStringTag] === 'Module' ||
        (Object.keys(loaded).length === 1 && typeof loaded.default === 'object'));
    return [
      {
        locale,
        file,
        messages: (isModule ? (loaded as { default: unknown }).default : loaded) as Messages,
      },
    ];
  });
  return (await Promise.all(catalogs)).flat();
}

export function withCatalogs(project: Project, catalogs: GivenCatalog[]): Project {
  return catalogs.reduce((sum, catalog) => addCatalog(sum, catalog), project);
}
