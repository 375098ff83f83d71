import { createRequire } from 'node:module';
import { join } from 'node:path';
import MagicString from 'magic-string';
import type { Rollup } from 'vite';
import type { Node } from '../scan/syntax/node.ts';

/** A Svelte component's syntax tree. */
export interface Component {
  module?: { content: Node };
  instance?: { content: Node };
  fragment: object;
}

/** Gives `undefined` for a component that Svelte will refuse, or that a preprocessor has yet to read. */
export function parseComponent(code: string, root: string): Component | undefined {
  const blank = (text: string): string => text.replace(/[^\n]/g, ' ');
  // Svelte would drop a byte-order mark, which shifts every position, and it cannot read Sass.
  const plain = code.replace(/^\uFEFF/, ' ').replace(/^\s*<style\b.*?<\/style>/gms, blank);
  try {
    return createRequire(join(root, 'index.js'))('svelte/compiler').parse(plain, { modern: true });
  } catch {
    return undefined;
  }
}

/** Every node of a tree, outermost first. */
export function* nodesOf(value: unknown): Generator<{ type: string }> {
  if (!value || typeof value !== 'object') return;
  if ('type' in value) yield value as { type: string };
  for (const child of Object.values(value)) yield* nodesOf(child);
}

/** The result of a transform that makes some edits, or none. */
export function edited(code: string, edit: (output: MagicString) => void): Rollup.TransformResult {
  const output = new MagicString(code);
  edit(output);
  if (!output.hasChanged()) return undefined;
  return { code: output.toString(), map: output.generateMap({ hires: 'boundary' }).toString() };
}
