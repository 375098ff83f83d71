import { type Node, unwrap } from '@glossa/compiler/internal';
import type { Changes } from '../edit/changes.ts';
import { braces, restyle } from '../edit/code-style.ts';
import { configObjects, findExport } from '../edit/exports.ts';
import { importName, listImports } from '../edit/imports.ts';
import { addItem } from '../edit/lists.ts';
import { findProperty } from '../edit/nodes.ts';
import { editSource, type Source } from '../edit/source.ts';
import { type App, SCRIPT_EXTENSIONS } from '../init/find-app.ts';

/** A plugin, and the list of a config that it belongs in. */
export interface Plugin {
  /** The config's file, without its extension. */
  config: string;
  /** What a new config imports `defineConfig` from. */
  definer: string;
  list: string;
  module: string;
  /** An option that is to be `true`, unless the app has set it. */
  flag?: string;
}

export const VITE_PLUGIN: Plugin = {
  config: 'vite.config',
  definer: 'vite',
  list: 'plugins',
  module: '@glossa/compiler/vite',
};

export const ASTRO_INTEGRATION: Plugin = {
  config: 'astro.config',
  definer: 'astro/config',
  list: 'integrations',
  module: '@glossa/astro',
  flag: 'localizeLinks',
};

/** The script that a path without an extension names. */
export function findScript(changes: Changes, ...stems: string[]): string | undefined {
  const extensions = [...SCRIPT_EXTENSIONS, 'tsx', 'jsx'];
  return changes.find(...stems.flatMap((stem) => extensions.map((end) => `${stem}.${end}`)));
}

/** Adds `glossa()` to a framework's config, which is made if there is none. */
export function addPlugin(changes: Changes, app: App, plugin: Plugin): void {
  const path = findScript(changes, plugin.config) ?? `${plugin.config}.mjs`;
  if (!changes.exists(path)) {
    const text = `import { defineConfig } from '${plugin.definer}';\n\nexport default defineConfig({});\n`;
    changes.write(path, restyle(text, app.style));
    const other = findScript(changes, `electron.${plugin.config}`);
    if (other)
      changes.leave(other, `This builds the app, and ${path} does not. Move glossa() here.`);
  }
  editSource(changes, path, (source) => {
    const present = listImports(source).find(({ module }) => module === plugin.module);
    const uses = present ? source.references(present.local) : [];
    if (uses.length > 0) {
      for (const { parent } of uses)
        if (plugin.flag && parent.arguments) addFlag(source, parent, plugin.flag);
      return;
    }
    const options = plugin.flag ? braces([`${plugin.flag}: true`], source.style) : '';
    const exported = findExport(source, 'default');
    const objects = configObjects(source, exported?.value, plugin.list);
    if (objects.length === 0 || objects.some((object) => maySpread(object, plugin.list))) {
      const advice = `Import glossa from '${plugin.module}', and add glossa(${options}) to "${plugin.list}".`;
      return source.leave(exported?.statement, advice);
    }
    const call = `${importName(source, plugin.module, 'default', 'glossa')}(${options})`;
    for (const object of objects) {
      const property = findProperty(object, plugin.list);
      const list = property && unwrap(property.value as Node);
      if (!list) addItem(source, object, `${plugin.list}: [${call}]`);
      else if (list.type === 'ArrayExpression') addItem(source, list, call);
      else {
        const label = property.shorthand ? `${plugin.list}: ` : '';
        source.wrap(property.value as Node, `${label}[...`, `, ${call}]`);
      }
    }
  });
}

/** Whether a spread may bring the setting, so that one added here would replace it or be replaced. */
function maySpread(object: Node, name: string): boolean {
  const after = findProperty(object, name)?.start ?? 0;
  return object.properties.some(({ type, start }) => type === 'SpreadElement' && start > after);
}

function addFlag(source: Source, call: Node, flag: string): void {
  const [options] = call.arguments;
  if (!options) addItem(source, call, braces([`${flag}: true`], source.style));
  else if (!options.properties) source.leave(options, `Add ${flag}: true to these options.`);
  else if (!findProperty(options, flag)) addItem(source, options, `${flag}: true`);
}
