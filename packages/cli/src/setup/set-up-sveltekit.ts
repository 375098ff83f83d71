import { ProjectError } from '@glossa/compiler';
import type { Changes } from '../edit/changes.ts';
import { restyle } from '../edit/code-style.ts';
import { appendStatement, findExport, wrapExport } from '../edit/exports.ts';
import { importName, listImports } from '../edit/imports.ts';
import { findProperty, propertyValue, stringOf } from '../edit/nodes.ts';
import { editSource, openSource } from '../edit/source.ts';
import type { App } from '../init/find-app.ts';
import { addPlugin, findScript, VITE_PLUGIN } from './add-plugin.ts';

const KIT = '@glossa/svelte/kit';

const HOOKS = [
  {
    place: 'universal',
    stem: 'hooks',
    name: 'reroute',
    wrapper: 'localizeReroute',
    ownName: 'appReroute',
  },
  {
    place: 'server',
    stem: 'hooks.server',
    name: 'handle',
    wrapper: 'localizeHandle',
    ownName: 'appHandle',
  },
];

/** Adds the plugin, the two hooks around the app's own, and the root layout's component. */
export function setUpSvelteKit(changes: Changes, app: App): void {
  addPlugin(changes, app, VITE_PLUGIN);
  const configured = readFileSettings(changes);
  const folder = configured('src') ?? 'src';
  for (const { place, stem, name, wrapper, ownName } of HOOKS) {
    const base = configured('hooks', place)?.replace(/\.[jt]s$/, '') ?? `${folder}/${stem}`;
    const path =
      findScript(changes, base, `${base}/index`) ??
      `${base}.${app.extension === 'ts' ? 'ts' : 'js'}`;
    if (!changes.exists(path)) {
      const text = `import { ${wrapper} } from '${KIT}';\n\nexport const ${name} = ${wrapper}();\n`;
      changes.write(path, restyle(text, app.style));
    }
    const isDone = editSource(changes, path, (source) => {
      if (listImports(source).some((item) => item.name === wrapper)) return true;
      const local = importName(source, KIT, wrapper);
      if (findExport(source, name)) wrapExport(source, name, { wrapper: local, ownName });
      else if (source.statements.some(({ type }) => type === 'ExportAllDeclaration')) return false;
      else appendStatement(source, `export const ${name} = ${local}()${source.style.semicolon}`);
      return true;
    });
    // Locale URLs without the app's own hooks around them would get past its guards.
    if (!isDone) {
      throw new ProjectError(
        `${changes.shown(path)}: its "${name}" cannot be found. Write export const ${name} = ${wrapper}(yourOwn), with ${wrapper} from '${KIT}', and run this again.`,
      );
    }
  }
  addToLayout(changes, app, `${configured('routes') ?? `${folder}/routes`}/+layout.svelte`);
}

/** Reads SvelteKit's `files` setting, which is in its own config or among its plugin's options. */
function readFileSettings(changes: Changes): (...names: string[]) => string | undefined {
  const files = [findScript(changes, 'svelte.config'), findScript(changes, 'vite.config')]
    .flatMap((path) => (path && openSource(changes, path)?.nodes) || [])
    .find((node) => node.type === 'ObjectExpression' && findProperty(node, 'files'));
  return (...names) => stringOf(['files', ...names].reduce(propertyValue, files));
}

function addToLayout(changes: Changes, app: App, path: string): void {
  if (changes.read(path)?.includes(KIT)) return;
  if (!changes.exists(path)) {
    const script = `<script${app.extension === 'ts' ? ' lang="ts"' : ''}>`;
    const code = `  import { Glossa } from '${KIT}';\n\n  let { children } = $props();`;
    const markup = '<Glossa />\n{@render children()}';
    changes.write(path, `${script}\n${restyle(code, app.style)}\n</script>\n\n${markup}\n`);
    return;
  }
  const isDone = editSource(changes, path, (source) => {
    const first = source.nodes.findLast(({ type }) => type === 'Fragment');
    const tag = `<${importName(source, KIT, 'Glossa')} />\n`;
    const { nodes } = first as unknown as { nodes: { start: number; end: number }[] };
    const markup = nodes.find(({ start, end }) => source.code.slice(start, end).trim());
    const start = markup && markup.start + source.code.slice(markup.start).search(/\S/);
    if (start === undefined) source.insert(source.code.length, `\n${tag}`);
    else source.wrap({ start, end: start + 1 }, `${tag}\n`, '');
    return true;
  });
  if (!isDone)
    changes.leave(path, `Import { Glossa } from '${KIT}', and put <Glossa /> in the markup.`);
}
