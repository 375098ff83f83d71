import type { Project } from '@glossa/compiler';
import type { CatalogEdit, Node } from '@glossa/compiler/internal';
import { Changes } from '../edit/changes.ts';
import { changeCatalogs, refreshTypes } from '../edit/edit-catalogs.ts';
import { finishChanges } from '../edit/finish-changes.ts';
import { contains } from '../edit/nodes.ts';
import { editSource, type Source } from '../edit/source.ts';
import { count, print } from '../terminal.ts';
import { findLooseText, findText } from './find-text.ts';
import { firstFree, keysFor, namespacesFor } from './name-keys.ts';
import { plainText } from './parts.ts';
import { detectRendering, listMarkupFiles, type Rendering } from './text-files.ts';
import {
  addToFunction,
  addToScript,
  declarationCode,
  findComponent,
  listTranslators,
  serves,
} from './translators.ts';
import { callCode, draftMessage } from './write-call.ts';

/** The source catalog as it grows: each key's message, and `undefined` for each group. */
type Taken = Map<string, unknown>;

function take(taken: Taken, key: string, message: unknown): void {
  for (const { index } of key.matchAll(/\./g))
    taken.set(key.slice(0, index), taken.get(key.slice(0, index)));
  taken.set(key, message);
}

/** Replaces the text of one file, and gives the statements that its script still needs. */
function extractFile(source: Source, rendering: Rendering, taken: Taken): string[] {
  const finder = findText(source, rendering.spacingOf(source.path));
  for (const doubt of [...finder.doubts, ...findLooseText(finder)])
    source.leave(doubt, doubt.advice);

  const translators = listTranslators(source);
  const isOnlyTranslator = (name: string): boolean =>
    [...source.names.bindings.values()].every(
      ({ identifier }) =>
        identifier.name !== name ||
        translators.some(({ declarator }) => declarator.id === identifier),
    ) && !source.names.globals.some((node) => node.name === name);
  const namespace =
    translators.find((each) => each.namespace)?.namespace ??
    firstFree(namespacesFor(source.path, source.changes.root), (name) => !taken.has(name));
  const added = new Map<Node, string>();
  const statements: string[] = [];

  function translatorFor(component: Node, node: Node): { name: string; namespace: string } {
    const own = translators.find(
      (each) => serves(each, component, node) && isOnlyTranslator(each.name),
    );
    if (own) return own;
    // It may not hide, or be hidden by, a translator that the component or one around it has.
    const isFree = (name: string): boolean =>
      isOnlyTranslator(name) &&
      !translators.some(({ name: other, declarator }) => {
        const uses = [declarator, ...source.references(declarator.id)];
        return (
          other === name &&
          (component.type === 'ComponentBody' || uses.some((use) => contains(component, use)))
        );
      });
    if (!added.has(component)) added.set(component, firstFree(['t', 'translate'], isFree));
    return { name: added.get(component) as string, namespace };
  }

  for (const found of finder.found) {
    const component = findComponent(source, found.node, rendering.adapter);
    if (typeof component === 'string') {
      source.leave(found, component);
      continue;
    }
    const draft = draftMessage(source, found);
    const t = translatorFor(component, found.node);
    const prefix = `${t.namespace || namespace}.`;
    const isFree = (name: string): boolean =>
      !taken.has(prefix + name) || taken.get(prefix + name) === draft.message;
    const name = firstFree(keysFor(plainText(found.parts)), isFree);
    take(taken, prefix + name, draft.message);
    source.replace(
      found,
      callCode(source, found, draft, t.name, t.namespace ? name : prefix + name, rendering),
    );
  }

  // Inner functions come first, as a block that is written anew holds what is inside it.
  for (const component of source.nodes.filter((node) => added.has(node))) {
    const name = added.get(component) as string;
    const statement = declarationCode(source, component, rendering.adapter, { name, namespace });
    if (component.type === 'ComponentBody') statements.push(statement);
    else addToFunction(source, component, statement);
  }
  return statements;
}

/** Puts calls in the place of the files' hard-coded text, and gives the messages to add. */
function replaceText(project: Project, files: string[], changes: Changes): CatalogEdit[] {
  const { defaultLocale: locale, locales } = project.config;
  const rendering = detectRendering(project.root);
  // A group that is named like a locale would pass for the root of a Rails file.
  const taken: Taken = new Map(locales.map((name) => [name, undefined]));
  for (const catalog of project.catalogs.values())
    for (const key of catalog.keys()) take(taken, key, undefined);
  for (const [key, { message }] of project.catalogs.get(locale) ?? []) take(taken, key, message);
  const known = new Set(taken.keys());

  for (const file of files) {
    const statements = editSource(changes, file, (source) => extractFile(source, rendering, taken));
    // A second pass, since the first may have made the script and its imports.
    for (const statement of statements ?? [])
      editSource(changes, file, (source) => addToScript(source, statement));
  }
  return [...taken].flatMap(([key, message]) =>
    typeof message === 'string' && !known.has(key) ? { locale, key, message } : [],
  );
}

/** `glossa extract --text`. */
export async function extractText(
  project: Project,
  paths: string[],
  options: { dryRun?: boolean },
): Promise<void> {
  const changes = new Changes(project.root);
  const edits = replaceText(project, await listMarkupFiles(project, paths), changes);
  await changeCatalogs(project, edits, changes);
  if (edits.length > 0 && !options.dryRun) print(`Found ${count(edits.length, 'new message')}.`);
  await finishChanges(changes, options);
  if (edits.length > 0 && !options.dryRun) await refreshTypes(project);
}
