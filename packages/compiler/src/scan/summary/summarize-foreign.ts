import { parseSync } from 'oxc-parser';
import { lineFinder } from '../../formats/line-finder.ts';
import { createNode } from '../syntax/node.ts';
import { createBuilder } from './builder.ts';
import { EVERY_EXPORT, type Import } from './expression.ts';
import { emptySummary, type Summary } from './summary.ts';

/** Files that hold ES imports amid a syntax that the scan has no parser for. */
export const FOREIGN_FILE: RegExp = /\.(?:mdx|vue|svx)$/;

const CODE_FENCE = /^ *(`{3,}|~{3,})[^\n]*\n.*?^ *\1/gms;
const STATEMENT =
  /(?:^|(?<=[>;]))[ \t]*(?:import|export)\s(?:[\w$\s,*{}]*?\bfrom)?\s*(['"])[^'"\n]+\1/gm;
const DYNAMIC_IMPORT = /\bimport\(\s*(['"])([^'"\n]+)\1/g;

/** Reads only a file's imports, and takes it that anything may be done with each of them. */
export function summarizeForeign(code: string, file: string): Summary {
  const text = code.replace(CODE_FENCE, (sample) => sample.replace(/[^\n]/g, ' '));
  const lineAt = lineFinder(text);
  const imports: Import[] = [];
  for (const { 0: statement, index } of text.matchAll(STATEMENT)) {
    const { staticImports, staticExports } = parseSync('statement.ts', statement).module;
    const line = lineAt(index);
    for (const { moduleRequest, entries } of staticImports) {
      const request = { specifier: moduleRequest.value, line };
      if (entries.length === 0) imports.push({ request, name: EVERY_EXPORT });
      for (const { importName } of entries.filter(({ isType }) => !isType)) {
        const whole = String(importName.kind) === 'Default' ? 'default' : EVERY_EXPORT;
        imports.push({ request, name: importName.name ?? whole });
      }
    }
    for (const { moduleRequest } of staticExports.flatMap(({ entries }) => entries)) {
      const request = { specifier: moduleRequest?.value ?? '', line };
      imports.push({ request, name: EVERY_EXPORT });
    }
  }
  for (const { 2: specifier = '', index } of text.matchAll(DYNAMIC_IMPORT)) {
    imports.push({ request: { specifier, line: lineAt(index) }, name: EVERY_EXPORT });
  }
  const imported = imports.map((origin) => {
    const builder = createBuilder(file, () => origin.request.line);
    const value = builder.make('import', createNode('Import', { unit: 0 }), origin);
    builder.giveAway(value);
    return value;
  });
  return { ...emptySummary(), units: [{ hasEffect: true, units: [], imports }], imported };
}
