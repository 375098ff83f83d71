import type { Delimiters, Engine } from './engine.ts';

/** Writes Mustache tags, following the template as it changes its delimiters. */
export function createMustacheEngine(delimiters: Delimiters): Engine {
  const refuse = (what: string, path: string[]): never => {
    throw new Error(
      `Mustache has no logic, so it cannot ${what} {${path.join('.')}}; translate this message in code and pass it as a value`,
    );
  };

  const engine: Engine = {
    delimiters,
    // Mustache has no escape, but reads nothing while other delimiters are in force.
    literal(text) {
      const [open, close] = engine.delimiters;
      return `${open}=\uFDD0 \uFDD1=${close}${text}\uFDD0=${open} ${close}=\uFDD1`;
    },
    value({ path }, escapes, format) {
      const [open, close] = engine.delimiters;
      if (format) refuse('format', path);
      return `${open}${escapes ? '' : '&'} ${path.join('.')} ${close}`;
    },
    choice: ({ path }) => refuse('choose a branch by', path),
    skipTag(template, start) {
      const [open, close] = engine.delimiters;
      const inside = start + open.length;
      const ending = template[inside] === '{' ? `}${close}` : close;
      const end = template.indexOf(ending, inside);
      if (end < 0) throw new Error(`this ${open} is never closed; add ${ending}`);
      const [, nextOpen, nextClose] =
        /^\s*=\s*(\S+)\s+(\S+?)\s*=\s*$/.exec(template.slice(inside, end)) ?? [];
      if (nextOpen && nextClose) engine.delimiters = [nextOpen, nextClose];
      return end + ending.length;
    },
  };
  return engine;
}
