import { relative } from 'node:path';
import { textId } from '@glossa/core/internal';
import MagicString, { type SourceMap } from 'magic-string';
import { compileInSource } from '../../compile/compile-in-source.ts';
import { scriptJson } from '../../compile/script-json.ts';
import type { LoadedConfig } from '../../project/project.ts';
import type { Definition } from '../link/findings.ts';
import { glossaId } from '../link/value.ts';
import type { Shape } from '../summary/shape.ts';
import { summarize } from '../summary/summarize.ts';
import { SOURCE_FILE } from '../syntax/parse-source.ts';
import { checkCommentedKeys } from './check-commented-keys.ts';
import { inlineColocated, unusedImports } from './inline-colocated.ts';
import { linkNearby } from './link-nearby.ts';

export interface TransformOptions {
  /**
   * Leave the text in the module, precompiled. Without this it is taken out, which suits a browser
   * whose messages are a slice, since a slice has the source text where a translation is missing.
   */
  keepText?: boolean;
  /** Report at run time a key that the `glossa-keys` comment above its call leaves out. */
  dev?: boolean;
}

export interface TransformResult {
  code: string;
  map: SourceMap;
  /** The other files that the result was made from. */
  dependencies: string[];
}

/** A module whose text does not match this has no messages for `transformSource`. */
export const IN_SOURCE_HINT: RegExp =
  /defineMessages|withDefault|sourceText|defaultMessage|colocated|glossa-keys:/;

const IN_SOURCE_EXPORT = /^(?:defineMessages|withDefault|sourceText|Message|colocated)$/;

/**
 * Precompiles the messages that are written in a module, or takes them out. Give it the source as
 * the user wrote it. It gives `undefined` if nothing changes, and throws on a broken message.
 */
export function transformSource(
  code: string,
  id: string,
  project: LoadedConfig,
  { keepText = false, dev = false }: TransformOptions = {},
): TransformResult | undefined {
  if (!IN_SOURCE_HINT.test(code)) return undefined;
  if (id.includes('node_modules') && !code.includes('@glossa/')) return undefined;
  const [file = id, query = ''] = id.split('?');
  // A script within a component arrives as `Page.astro?astro&type=script&lang.ts`.
  const name = /\blang\.[jt]sx?$/.test(query) ? `${file}.${query.split('.').at(-1)}` : file;
  if (!SOURCE_FILE.test(name) || name.endsWith('.astro')) return undefined;

  const { root, config } = project;
  const summary = summarize(code, file, root, name);
  const alone = linkNearby(summary, file, root, false);
  // Most modules say all there is to know themselves.
  const needsOthers =
    alone.definitions.some(({ paths }) => !paths) ||
    summary.imported.some(
      (origin) => IN_SOURCE_EXPORT.test(origin.name) && !glossaId(origin.request.specifier),
    );
  const findings = needsOthers ? linkNearby(summary, file, root, true) : alone;
  const { definitions, colocated } = findings;
  const output = new MagicString(code);
  const strips = !keepText && config.precompile;
  const replaced = new Set<number>();

  function replace({ start, end, around = ['', ''] }: Shape, text: string): void {
    if (!replaced.has(start)) output.update(start, end, around[0] + text + around[1]);
    replaced.add(start);
  }

  /** Whether a slice can stand in for the text, which takes its key and its language. */
  const canLeave = ({ paths, locale, hasOptions, isMixed }: Definition): boolean =>
    strips && !isMixed && paths !== undefined && (locale !== undefined || !hasOptions);

  function replaceText({ form, target, paths, locale, isShared }: Definition): void {
    if (target.kind !== 'text' || isShared) return;
    const key = form === 'default' ? paths?.[0]?.join('.') : undefined;
    const message = compileInSource(project, {
      message: target.text,
      key,
      file,
      line: target.line,
    });
    const leaves = definitions.every((one) => one.target !== target || canLeave(one));
    const own = form === 'text' ? { key: target.text } : {};
    const prepared = leaves
      ? { ...(own.key !== undefined && { key: textId(own.key) }) }
      : { ...own, message, locale: locale ?? config.defaultLocale };
    replace(target, scriptJson(prepared));
  }

  function replaceGroup(definition: Definition): void {
    const { target, paths, hasOptions, end = 0 } = definition;
    /** The data for a shape, or `undefined` if a part of it is computed. */
    const toData = (shape: Shape, path: string[], leaves: boolean): unknown => {
      if (shape.kind === 'text') {
        const text = { message: shape.text, key: path.join('.'), file, line: shape.line };
        const message = compileInSource(project, text);
        // The keys stay, for the order of an enum.
        return leaves ? null : message;
      }
      if (shape.kind !== 'object' || shape.isOpen) return undefined;
      const members = [...shape.properties].map(([key, one]) => [
        key,
        toData(one, [...path, key], leaves),
      ]);
      if (members.some(([, data]) => data === undefined)) return undefined;
      return shape.isArray ? members.map(([, data]) => data) : Object.fromEntries(members);
    };
    const visit = (shape: Shape, path: string[], leaves: boolean): void => {
      if (shape.isShared) return;
      const data = toData(shape, path, leaves);
      if (data !== undefined) replace(shape, scriptJson(data));
      else if (shape.kind === 'object' && !shape.indirect) {
        for (const [key, member] of shape.properties) visit(member, [...path, key], leaves);
        // No slice has a text whose key is unknown.
        for (const member of shape.unplaced ?? []) visit(member, path, false);
      }
    };
    visit(target, paths?.[0] ?? [], canLeave(definition));
    if (hasOptions) return;
    // The object may stand in parentheses, as a JSDoc cast needs it to.
    const closers = /^(?:\s*\))*/.exec(code.slice(target.end, end - 1))?.[0] ?? '';
    output.appendLeft(target.end + closers.length, `, ${scriptJson(config.defaultLocale)}`);
  }

  for (const definition of new Map(definitions.map((one) => [one.target.start, one])).values()) {
    if (definition.form === 'group') replaceGroup(definition);
    else replaceText(definition);
  }
  for (const use of colocated) replace(use.target, inlineColocated(use, project, strips));
  for (const { start, end } of unusedImports(summary, colocated)) output.remove(start, end);

  if (dev && !summary.failure && code.includes('glossa-keys:')) {
    checkCommentedKeys(output, { name, root, label: relative(root, file).replaceAll('\\', '/') });
  }

  if (!output.hasChanged()) return undefined;
  const map = output.generateMap({ source: file, hires: 'boundary', includeContent: true });
  const dependencies = [...findings.dependencies, ...colocated.map(({ path }) => path)];
  return { code: output.toString(), map, dependencies };
}
