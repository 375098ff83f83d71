import { createRequire } from 'node:module';
import { extname, join } from 'node:path';
import { parseSync } from 'oxc-parser';
import { convertByteOffsets } from './byte-offsets.ts';
import { createNode, type Node } from './node.ts';

interface SvelteCompiler {
  parse(
    code: string,
    options: { modern: true },
  ): {
    module?: { content: Node };
    instance?: { content: Node };
    fragment: Node;
    options?: { customElement?: unknown };
  };
}

interface AstroCompiler {
  parse(code: string): {
    ast: { frontmatter?: { program: Node }; body: Node[] };
    diagnostics: { severity: string; text: string; labels: { start: number }[] }[];
  };
}

/** The synthetic node that holds a Svelte or Astro component's own script and its markup. */
export const COMPONENT_BODY = 'ComponentBody';

/** The files that `parseSource` understands. */
export const SOURCE_FILE: RegExp = /\.(?:[cm]?[jt]sx?|svelte|astro)$/;

/**
 * The top-level statements of a source file. A component is one statement.
 * Throws when the file does not parse; the error may have a `position`.
 */
export function parseSource(code: string, file: string, root: string): Node[] {
  const places = [join(root, 'index.js'), file, import.meta.url];
  if (file.endsWith('.svelte')) return parseSvelte(code, places);
  if (file.endsWith('.astro')) return parseAstro(code, places);
  const extension = extname(file);
  const { program, errors } = parseSync(file, code, {
    // Next and others accept JSX in a .js file.
    lang: extension === '.tsx' ? 'tsx' : extension.endsWith('ts') ? 'ts' : 'jsx',
    sourceType: 'unambiguous',
    preserveParens: false,
  });
  const error = errors.find(({ severity }) => String(severity) === 'Error');
  if (error) throw Object.assign(new Error(error.message), { position: error.labels[0]?.start });
  return program.body as unknown as Node[];
}

function parseSvelte(code: string, places: string[]): Node[] {
  const compiler = loadCompiler('svelte/compiler', places) as SvelteCompiler;
  const parse = (text: string): ReturnType<SvelteCompiler['parse']> =>
    compiler.parse(text, { modern: true });
  // Svelte drops a byte-order mark, which would shift every position.
  const text = code.replace(/^\uFEFF/, ' ');
  let tree: ReturnType<typeof parse>;
  try {
    tree = parse(text);
  } catch {
    // Svelte reads <style> as plain CSS, which Sass and Less are not.
    tree = parse(text.replace(/^<style\b.*?<\/style>/gms, (css) => css.replace(/[^\n]/g, ' ')));
  }
  const instance = statementsOf(tree.instance?.content);
  const isImport = (node: Node): boolean => node.type === 'ImportDeclaration';
  return [
    ...instance.filter(isImport),
    ...statementsOf(tree.module?.content),
    createNode(COMPONENT_BODY, {
      body: [...instance.filter((node) => !isImport(node)), tree.fragment],
      // A custom element registers itself, and so can be shown without being imported by name.
      static: Boolean(tree.options?.customElement),
    }),
  ];
}

function parseAstro(code: string, places: string[]): Node[] {
  // Astro has this parser from version 7. For the older ones, the integration brings it.
  const compiler = loadCompiler('@astrojs/compiler-rs', places, ['astro', '@glossa/astro']);
  const { parse } = compiler as AstroCompiler;
  const { ast, diagnostics } = parse(code);
  // The compiler of Astro's first 7.x releases counts in bytes.
  if (Buffer.byteLength(code) > code.length && parse('é').ast.body[0]?.end === 2) {
    convertByteOffsets([ast, diagnostics], code);
  }
  const error = diagnostics.find(({ severity }) => severity === 'error');
  if (error) throw Object.assign(new Error(error.text), { position: error.labels[0]?.start });
  const body = [...statementsOf(ast.frontmatter?.program), ...ast.body];
  return [createNode(COMPONENT_BODY, { body })];
}

function statementsOf(program: Node | undefined): Node[] {
  return (program?.body ?? []) as Node[];
}

const compilers = new Map<string, unknown>();

/** Loads a parser from the project: as a dependency of one of `owners`, else by itself. */
function loadCompiler(name: string, places: string[], owners: string[] = []): unknown {
  const cacheKey = `${name}\0${places[0]}`;
  if (compilers.has(cacheKey)) return compilers.get(cacheKey);
  const chains = [...owners.map((owner) => [`${owner}/package.json`, name]), [name]];
  for (const place of places) {
    for (const names of chains) {
      const path = resolveChain(names, place);
      if (!path) continue;
      compilers.set(cacheKey, createRequire(place)(path));
      return compilers.get(cacheKey);
    }
  }
  throw new Error(`its parser, ${name}, is not installed in this project`);
}

function resolveChain(names: string[], place: string): string | undefined {
  try {
    return names.reduce((from, name) => createRequire(from).resolve(name), place);
  } catch {
    return undefined;
  }
}
