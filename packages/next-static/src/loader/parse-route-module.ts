import { type ParseResult, type Program, parseSync } from 'oxc-parser';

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

/** Whether the default export is plainly a function of this file, and so no other's client component. */
export function hasOwnDefault({ body }: Program): boolean {
  const value = body.find((node) => node.type === 'ExportDefaultDeclaration')?.declaration;
  if (value?.type !== 'Identifier') return /Function/.test(value?.type ?? '');
  return body.some((node) =>
    node.type === 'VariableDeclaration' && node.kind === 'const'
      ? node.declarations.some(
          ({ id, init }) =>
            'name' in id && id.name === value.name && /Function/.test(init?.type ?? ''),
        )
      : node.type === 'FunctionDeclaration' && node.id?.name === value.name,
  );
}
