import { existsSync, globSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { root } from '@glossa/repo/workspace';
import ts from 'typescript';
import { afterAll, expect, test } from 'vitest';
import { readPages } from '../src/pages.ts';

const pages = readPages();

test('every link leads to a file and a heading that exist', () => {
  const broken = pages.flatMap(({ path, prose }) =>
    Array.from(prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g))
      .filter(([, file, anchor]) => {
        const target = file ? relative(root, join(root, dirname(path), file)) : path;
        const anchors = pages.find((page) => page.path === target)?.anchors ?? [];
        return !existsSync(join(root, target)) || (anchor && !anchors.includes(anchor));
      })
      .map(([link]) => `${path}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test('the index leads to every page of the manual, and to every API report', () => {
  const unlinked = (page, pattern) => {
    const { prose } = pages.find(({ path }) => path === join(page));
    const linked = Array.from(prose.matchAll(/\]\(([^)#]+)/g), ([, to]) => join(page, '..', to));
    return globSync(pattern, { cwd: root }).filter((file) => !linked.includes(file));
  };
  expect(unlinked('docs/README.md', 'docs/**/*.md')).toEqual([join('docs', 'README.md')]);
  expect(unlinked('docs/reference/api.md', 'packages/*/api.md')).toEqual([]);
});

test('every page that a message, a comment or a README names exists', () => {
  const files = globSync(['packages/*/src/**/*.ts', 'packages/*/*.md'], { cwd: root });
  const named = files
    .filter((file) => !file.includes('.test.'))
    .flatMap((file) => readFileSync(join(root, file), 'utf8').match(/\bdocs\/[\w/-]+\.md/g) ?? []);
  expect(named.length).toBeGreaterThan(20);
  expect(named.filter((page) => !existsSync(join(root, page)))).toEqual([]);
});

// Each block is compiled as a module of its own. One marked `ts fragment` is not a whole module.
const folder = join(import.meta.dirname, '../.scratch/docs');
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
afterAll(() => rmSync(folder, { recursive: true }));

const snippets = pages.flatMap(({ path, blocks }) =>
  blocks
    .filter(({ language }) => /^(ts|tsx|js|jsx)$/.test(language))
    .map(({ code, line, language }) => {
      const place = `${path}:${line}`;
      const file = join(folder, `${place.replace(/\W/g, '-')}.${language.replace('j', 't')}`);
      writeFileSync(file, code);
      return { place, file, code };
    }),
);

const program = ts.createProgram(
  snippets.map(({ file }) => file),
  {
    strict: true,
    noImplicitAny: false,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.Preserve,
    moduleDetection: ts.ModuleDetectionKind.Force,
    jsx: ts.JsxEmit.ReactJSX,
    allowImportingTsExtensions: true,
    noEmit: true,
    types: ['node'],
  },
);

/** A block may use names and files that the text around it introduces. */
const comesFromContext = (text) =>
  /^(Cannot find name|No value exists in scope|Cannot find (module|type definition file for) '(?!@glossa))/.test(
    text,
  );

const compiled = snippets.map((snippet) => {
  const source = program.getSourceFile(snippet.file);
  const errors = [
    ...program.getSyntacticDiagnostics(source),
    ...program.getSemanticDiagnostics(source),
  ];
  return {
    ...snippet,
    errors: errors.map((error) => ts.flattenDiagnosticMessageText(error.messageText, ' ')),
  };
});

test('every block of code compiles against the built packages', () => {
  const faults = compiled.flatMap(({ place, errors }) =>
    errors
      .filter((error) => !comesFromContext(error))
      .map((error) => `${place} ${error.slice(0, 200)}`),
  );
  expect(faults).toEqual([]);
  expect(compiled.length).toBeGreaterThan(50);
});

const RESULT = /^(?!const |let )(\S.*); \/\/ ('[^']*')$/gm;
const withResults = compiled.filter(
  ({ code, errors }) => errors.length === 0 && code.match(RESULT),
);

test.each(withResults)('$place gives the results in its comments', async ({ file, code }) => {
  writeFileSync(
    file,
    `import { expect } from 'vitest';\n${code.replace(RESULT, 'expect($1).toBe($2);')}`,
  );
  await import(file);
  expect(expect.getState().assertionCalls).toBeGreaterThan(0);
});
