import { dirname, join } from 'node:path';
import {
  dottedName,
  isFunction,
  isMember,
  type Node,
  propertyName,
} from '@glossa/compiler/internal';
import type { Changes } from '../edit/changes.ts';
import { restyle } from '../edit/code-style.ts';
import { importName, relativeSpecifier } from '../edit/imports.ts';
import { reindent } from '../edit/lists.ts';
import { closest } from '../edit/nodes.ts';
import { editSource, type Source } from '../edit/source.ts';
import type { App } from '../init/find-app.ts';
import { addPlugin, findScript, VITE_PLUGIN } from './add-plugin.ts';

export const STORE_MODULE = 'virtual:glossa/store';
export const CLIENT_TYPES = '/// <reference types="@glossa/compiler/client" />\n';

/** The modules that `index.html` starts. */
export function findEntries(changes: Changes): string[] {
  const tags =
    changes
      .read('index.html')
      ?.replace(/<!--.*?-->/gs, '')
      .match(/<script\b[^>]*>/gi) ?? [];
  return tags
    .filter((tag) => /\btype=["']?module/.test(tag))
    .flatMap((tag) => changes.find(`./${/\bsrc=["']?([^"'\s>]+)/.exec(tag)?.[1]}`) ?? []);
}

/** Adds the plugin and a store, and lets the first render wait for the messages. */
export function setUpVite(changes: Changes, app: App, sources: string[]): void {
  addPlugin(changes, app, VITE_PLUGIN);
  if (sources.some((path) => changes.read(path)?.includes('virtual:glossa'))) return;
  const entries = findEntries(changes);
  if (!entries[0]) {
    const advice = `No index.html starts a module. Make a store with createStore from '${STORE_MODULE}' where the app starts (docs/guides/vite.md), or see docs/guides/servers.md if a server renders it.`;
    changes.leave('package.json', advice);
    return;
  }
  const folder = dirname(entries[0]);
  const isTaken = findScript(changes, join(folder, 'i18n'), join(folder, 'i18n/index'));
  const isTyped = app.extension === 'ts';
  const path = join(folder, `${isTaken ? 'glossa-store' : 'i18n'}.${isTyped ? 'ts' : 'js'}`);
  const text = `import { createStore } from '${STORE_MODULE}';\n\nexport const store = createStore();\n`;
  changes.write(path, (isTyped ? CLIENT_TYPES : '') + restyle(text, app.style));
  renderWhenReady(changes, entries, path, 'store');
}

/** Makes the entries render once the store that `module` exports as `name` has its messages. */
export function renderWhenReady(
  changes: Changes,
  entries: string[],
  module: string,
  name: string,
): void {
  const waits = entries.map((entry) =>
    editSource(changes, entry, (source) => {
      if (/\.ready\b/.test(source.code)) return true;
      const calls = source.nodes.filter((node) => isRender(node) && canWait(source, node));
      for (const call of calls) {
        const store = entry === module ? name : storeIn(source, module, name);
        const indent = source.indentAt(call.start);
        const inner = indent + source.style.indent;
        source.replace(
          call,
          `${store}.ready.then(() =>\n${inner}${reindent(source, call, inner)},\n${indent})`,
        );
      }
      return calls.length > 0;
    }),
  );
  if (entries[0] && !waits.includes(true)) {
    const from = relativeSpecifier(entries[0], module);
    changes.leave(
      entries[0],
      `Import { ${name} } from '${from}', and render after ${name}.ready: until then, keys show.`,
    );
  }
}

/** Imports the store, under a name that does not read like another, such as Redux's. */
export function storeIn(source: Source, module: string, name: string): string {
  const isTaken = source.freeName(name) !== name;
  const specifier = relativeSpecifier(source.path, module).replace(/\/index$/, '');
  return importName(source, specifier, name, isTaken ? 'localeStore' : name);
}

export function isRender(node: Node): boolean {
  if (node.type === 'NewExpression') return /^App$/.test(dottedName(node.callee));
  if (node.type !== 'CallExpression' || node.arguments.length === 0) return false;
  const name = isMember(node.callee) ? propertyName(node.callee) : dottedName(node.callee);
  return /^(render|hydrateRoot|mount|hydrate)$/.test(name ?? '');
}

/** Whether the app can do with a promise in place of the call's result. */
function canWait(source: Source, call: Node): boolean {
  const { parent } = call;
  if (closest(call, (outer) => outer.type.startsWith('JSX') || isRender(outer))) return false;
  if (/^(ExpressionStatement|ExportDefaultDeclaration)$/.test(parent.type) || isFunction(parent))
    return true;
  return (
    parent.type === 'VariableDeclarator' &&
    source.references(parent.id).every((use) => use.parent.type.startsWith('Export'))
  );
}
