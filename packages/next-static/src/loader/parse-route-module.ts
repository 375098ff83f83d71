import { type ParseResult, parseSync } from 'oxc-parser';

export interface RouteModule {
  parsed: ParseResult;
  isClient: boolean;
  /** Whether `'use cache'` holds for the whole file. */
  isCached: boolean;
  /** The names of its exported values, `default` included. */
  exports: string[];
}

/** Parses a route file. One with a syntax error has no exports here, and is left for Next to report. */
export function parseRouteModule(code: string, file: string): RouteModule {
  const lang = file.endsWith('.ts') ? 'ts' : file.endsWith('.tsx') ? 'tsx' : 'jsx';
  const parsed = parseSync(file, code, { lang, sourceType: 'module' });
  const entries = parsed.errors.some(({ severity }) => severity === 'Error')
    ? []
    : parsed.module.staticExports.flatMap((statement) => statement.entries);
  const directives = parsed.program.body.flatMap((node) =>
    node.type === 'ExpressionStatement' ? (node.directive ?? []) : [],
  );
  return {
    parsed,
    isClient: directives.includes('use client'),
    isCached: directives.some((text) => text.startsWith('use cache')),
    exports: entries
      .filter(({ isType }) => !isType)
      .flatMap(({ exportName }) =>
        exportName.kind === 'Default' ? 'default' : (exportName.name ?? []),
      ),
  };
}
