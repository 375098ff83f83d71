import { dottedName, type Node, nameOf } from '../syntax/node.ts';
import type { ShapeReader } from './shape-reader.ts';
import type { Request, Shape } from './summary.ts';

/** The modules that an `import()`, `require()`, `import.meta.glob()` or `<script src>` can load. */
export function dynamicRequests(node: Node, { shapeOf, argumentsOf }: ShapeReader): Request[] {
  if (node.type === 'ImportExpression') {
    return requestsOf(shapeOf(node.source)).map((request) => ({ ...request, isLazy: true }));
  }
  if (node.type === 'JSXOpeningElement') {
    if (nameOf(node.name as Node) !== 'script') return [];
    const source = propertyOf(argumentsOf(node)[0], 'src');
    // Astro bundles a script that has no attribute but `src`.
    const isBundled = source?.kind === 'text' && /^\./.test(source.text) && !node.attributes[1];
    return isBundled ? requestsOf(source) : [];
  }
  const name = node.type === 'CallExpression' ? dottedName(node.callee) : '';
  if (!/^(_*require(\.context)?|import\.meta\.glob)$/.test(name)) return [];
  const [first, options] = argumentsOf(node);
  if (!first) return [];
  if (name.endsWith('require')) return requestsOf(first);
  const query = propertyOf(options, 'query');
  if (query?.kind === 'text' && /^\??(raw|url)$/.test(query.text)) return [];
  const base = propertyOf(options, 'base');
  const globs = (first.kind === 'object' ? [...first.properties.values()] : [first])
    .flatMap(spellings)
    .map((glob) => (name.endsWith('context') ? `${glob}/**` : glob))
    .map((glob) => (base?.kind === 'text' ? glob.replace(/^(!?)(?=\.)/, `$1${base.text}/`) : glob));
  const eager = propertyOf(options, 'eager');
  const isLazy =
    name.endsWith('glob') && (!eager || (eager.kind === 'text' && eager.text === 'false'));
  return [{ specifier: globs.join(), globs, line: first.line, isLazy }];
}

const COMPUTED = '\0';

function requestsOf(shape: Shape): Request[] {
  return spellings(shape).flatMap((specifier): Request[] => {
    if (!specifier.includes(COMPUTED)) return [{ specifier, line: shape.line }];
    // A bundler cannot include a module whose folder is unknown.
    if (!/^[^\0:]+\//.test(specifier)) return [];
    // Webpack lets a computed part span folders and leave out the extension.
    const escaped = specifier.replace(/\?.*/, '').replace(/[()[\]{}*]/g, '\\$&');
    const globs = [escaped.replace(/\0+/g, '*'), escaped.replace(/\0+/g, '*/**/*')];
    const withExtensions = globs.flatMap((glob) => [glob, `${glob}.*`, `${glob}/index.*`]);
    return [{ specifier: globs[0] ?? '', globs: withExtensions, line: shape.line }];
  });
}

function spellings(shape: Shape): string[] {
  if (shape.kind === 'text') return [shape.text];
  if (shape.kind === 'either') return shape.parts.flatMap(spellings);
  if (shape.kind !== 'joined') return [COMPUTED];
  const [first, ...rest] = shape.parts;
  const tail = rest.map((part) => (part.kind === 'text' ? part.text : COMPUTED)).join('');
  return first ? spellings(first).map((head) => head + tail) : [];
}

function propertyOf(shape: Shape | undefined, name: string): Shape | undefined {
  return shape?.kind === 'object' ? shape.properties.get(name) : undefined;
}
