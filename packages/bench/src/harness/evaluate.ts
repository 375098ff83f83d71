import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';

// An app has React loaded whichever library it picks, so no clock includes that.
const load = createRequire(import.meta.url);
const REACT = new Map(['react', 'react/jsx-runtime'].map((name) => [name, load(name)]));

/** Runs a bundle and gives its exports, without the time that Node's module loader would add. */
export function evaluate<Exports>(code: string, filename?: string): Exports {
  const module = { exports: {} };
  const run = compileFunction(`'use strict';${code}`, ['module', 'require'], { filename });
  run(module, (name: string) => REACT.get(name));
  return module.exports as Exports;
}
