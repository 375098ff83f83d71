import { dottedName, type Node } from '../syntax/node.ts';
import type { Request } from './expression.ts';
import type { Shape } from './shape.ts';

/** The modules that an `import()`, `require()`, `import.meta.glob()` or `<script src>` can load. */
export function dynamicRequests(node: Node, [first, options]: Shape[]): Request[] {
  if (!first) return [];
  if (node.type === 'ImportExpression') {
    return requestsOf(first).map((request) => ({ ...request, isLazy: true }));
  }
  if (node.type === 'JSXOpeningElement') {
    const source = propertyOf(first, 'src');
    // Astro bundles a script that has no attribute but `src`.
    const isBundled = source?.kind === 'text' && /^\./.test(source.text) && !node.attributes[1];
    return isBundled ? requestsOf(source) : [];
  }
  const name = dottedName(node.callee);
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
