import { loadProject, type Project, ProjectError } from '@glossa/compiler';
import { loadConfig, normalizeLocale } from '@glossa/compiler/internal';
import type { GlossaConfig } from '@glossa/core';
import type { CodeStyle } from '../edit/code-style.ts';
import { configObjects, findExport } from '../edit/exports.ts';
import { addItem } from '../edit/lists.ts';
import { findProperty } from '../edit/nodes.ts';
import { editSource } from '../edit/source.ts';
import { configText, Expression, valueText } from '../init/config-text.ts';
import { listCatalogs } from '../init/list-catalogs.ts';
import { keepSpelling } from '../init/locale-names.ts';
import { type CatalogOptions, type ConfigPlan, planConfig } from '../init/plan-config.ts';
import { withProgress } from '../terminal.ts';
import type { Migration } from './migration.ts';
import { Choice, isData } from './values.ts';

/** The config before the library's settings go in, and the catalogs that it finds. */
export interface Base extends Pick<ConfigPlan, 'config' | 'otherNames'> {
  project: Project;
}

/**
 * Reads the catalogs, through the app's Glossa config or a new one. `found` is what the library's
 * set-up says of them, and `adjust` may change a new config before it is used.
 */
export async function openCatalogs(
  migration: Migration,
  found: CatalogOptions,
  adjust?: (plan: ConfigPlan) => void | Promise<void>,
): Promise<Base> {
  const { app, changes, configPath, options } = migration;
  if (changes.exists(configPath)) {
    const project = await withProgress('Reading', () =>
      loadProject({ root: app.folder, configFile: configPath, defaults: { syntax: found.syntax } }),
    );
    const { locales, defaultLocale } = project.config;
    const tags = found.locales?.map(
      (name) => project.config.localeAliases?.[name] ?? keepSpelling(name) ?? name,
    );
    if (tags && tags.toSorted().join() !== locales.toSorted().join())
      migration.set('locales', tags);
    migration.set('defaultLocale', found.defaultLocale ?? defaultLocale);
    migration.set('syntax', found.syntax);
    migration.report.push(`Config     ${changes.shown(configPath)}, kept`);
    const config = { ...project.config, messages: project.config.messages.join() };
    const { names } = await listCatalogs(
      app.folder,
      project.config.messages[0] ?? '',
      (name) => project.config.localeAliases?.[name] ?? keepSpelling(name),
    );
    const others = [...names].filter(
      ([locale, name]) => name !== locale && locales.includes(locale) && !locale.includes('-x-'),
    );
    return { project, config, otherNames: new Map(others) };
  }
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  // The app's own list may have a tag that names no known language.
  const isListed = (name: string): unknown =>
    found.locales?.includes(name) && normalizeLocale(name);
  const plan = await planConfig(
    changes,
    app,
    { ...found, ...Object.fromEntries(given) },
    (name) => keepSpelling(name) ?? (isListed(name) ? name : undefined),
  );
  await adjust?.(plan);
  if (!plan.hasCatalogs) {
    throw new ProjectError(
      "No catalogs were found. Name them, as in --messages 'locales/{locale}.json'.",
    );
  }
  migration.report.push(...plan.report);
  const project = await withProgress('Reading', () =>
    loadProject({ root: app.folder, configFile: false, config: plan.config }),
  );
  return { ...plan, project };
}

/** A value in which each choice has become what `settle` makes of it. */
function settled(value: unknown, settle: (choice: Choice) => unknown): unknown {
  if (value instanceof Choice) return settle(value);
  if (Array.isArray(value)) return value.map((item) => settled(item, settle));
  if (!isData(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, item]) => [name, settled(item, settle)]),
  );
}

/** Without the environment variable. */
const byDefault = (value: unknown): unknown =>
  settled(value, ({ branches }) => byDefault(branches[1]));

/** The settings that can be checked now. The formatters' module is not on disk yet. */
const checkable = (settings: object): Partial<GlossaConfig> =>
  byDefault({ ...settings, formatters: undefined }) as Partial<GlossaConfig>;

function asCode(value: unknown, style: CodeStyle, indent: string): unknown {
  return settled(value, ({ site: { source, node }, branches }) => {
    const inner = indent + style.indent;
    const [yes, no] = branches.map((branch) =>
      valueText(asCode(branch, style, inner), style, inner, inner.length + 2),
    );
    return new Expression(
      `${source.code.slice(node.start, node.end)}\n${inner}? ${yes}\n${inner}: ${no}`,
    );
  });
}

/** Writes the config, or adds the library's settings to the one that is there. */
export async function carryConfig(migration: Migration, base: Base): Promise<GlossaConfig> {
  const { app, changes, configPath, settings } = migration;
  if (!changes.exists(configPath)) {
    const config = { ...base.config, ...settings };
    const loaded = await loadConfig({
      root: app.folder,
      configFile: false,
      config: checkable(config),
    });
    changes.write(
      configPath,
      configText(asCode(config, app.style, app.style.indent) as object, app.style),
    );
    return loaded.config;
  }
  const defaults = checkable(settings);
  const { config } = await loadConfig({ root: app.folder, configFile: configPath, defaults });
  editSource(changes, configPath, (source) => {
    const { style } = source;
    const [object] = configObjects(source, findExport(source, 'default')?.value, 'locales');
    const added = Object.entries(settings).flatMap(([name, value]) => {
      const text = `${name}: ${valueText(asCode(value, style, style.indent), style, style.indent, name.length + 4)}`;
      const present = findProperty(object, name);
      const isSame =
        JSON.stringify(config[name as keyof GlossaConfig]) === JSON.stringify(byDefault(value));
      if (object && !present) return text;
      if (!object || !isSame)
        source.leave(present, `To behave as before, set ${text.replace(/\s+/g, ' ')}.`);
      return [];
    });
    if (object && added.length > 0) addItem(source, object, added.join(`,\n${style.indent}`));
  });
  return config;
}
