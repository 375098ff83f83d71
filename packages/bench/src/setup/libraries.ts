import { join } from 'node:path';
import compileIcuMinify from '@eloqnt/icu-minify/compile';
import { parse } from '@formatjs/icu-messageformat-parser';
import { precompile } from '@glossa/core/precompile';
import { compileMessageOrThrow } from '@lingui/message-utils/compileMessage';
import type { Catalog, Output } from '../workload/workload.ts';
import { compileParaglide } from './compile-paraglide.ts';
import { toI18nextSyntax } from './i18next-syntax.ts';
import { needsInlangSyntax, toInlangSyntax } from './inlang-syntax.ts';

export interface Library {
  name: string;
  /** Its file in ../runners. */
  runner: string;
  /** The package whose version is reported. */
  package?: string;
  outputs: Output[];
  /** Whether its runner exports `bind`. */
  binds?: true;
  /** How many times the usual warm-up it needs to reach its full speed. */
  warmUp?: number;
  /** The module whose default export is the catalog in the library's fastest form, if it has one. */
  compile(catalog: Catalog, folder: string): Promise<string> | string | undefined;
}

export const GLOSSA = 'Glossa';
export const USE_INTL = 'use-intl';
export const HAND_WRITTEN = 'by hand';
/** The library whose output all others must match. */
export const REFERENCE = 'intl-messageformat';

const ALL_OUTPUTS: Output[] = ['text', 'tree', 'react'];

/** Bundlers emit JSON this way, because it loads faster than an object literal. */
const jsonModule = (data: object): string =>
  `export default JSON.parse(${JSON.stringify(JSON.stringify(data))});`;

const eachMessage =
  (compile: (source: string) => unknown): Library['compile'] =>
  ({ messages }) =>
    jsonModule(
      Object.fromEntries(Object.entries(messages).map(([key, source]) => [key, compile(source)])),
    );

/** Lingui has no number skeletons, but its runtime takes Intl options in their place. */
function compileLingui(source: string): unknown {
  return JSON.parse(JSON.stringify(compileMessageOrThrow(source)), (_, value) =>
    value === '::currency/EUR' ? { style: 'currency', currency: 'EUR' } : value,
  );
}

async function paraglideModule(
  { name, locale, messages }: Catalog,
  folder: string,
): Promise<string> {
  const bySyntax: Record<'icu' | 'inlang', Record<string, unknown>> = { icu: {}, inlang: {} };
  for (const [key, source] of Object.entries(messages)) {
    if (needsInlangSyntax(source)) bySyntax.inlang[key] = toInlangSyntax(source, locale);
    else bySyntax.icu[key] = source;
  }
  let imports = '';
  for (const syntax of ['icu', 'inlang'] as const) {
    const keys = Object.keys(bySyntax[syntax]);
    if (keys.length === 0) continue;
    const output = await compileParaglide(join(folder, name, syntax), syntax, {
      [locale]: bySyntax[syntax],
    });
    imports += `import { ${keys} } from ${JSON.stringify(join(output, 'messages.js'))};`;
  }
  return `${imports} export default { ${Object.keys(messages)} };`;
}

export const LIBRARIES: Library[] = [
  {
    name: GLOSSA,
    runner: 'glossa',
    outputs: [...ALL_OUTPUTS, 'page'],
    compile: ({ messages }) => jsonModule(precompile(messages)),
  },
  {
    name: 'icu-minify',
    runner: 'icu-minify',
    package: '@eloqnt/icu-minify',
    outputs: ALL_OUTPUTS,
    compile: eachMessage(compileIcuMinify),
  },
  {
    name: USE_INTL,
    runner: 'use-intl',
    package: 'use-intl',
    outputs: [...ALL_OUTPUTS, 'page'],
    compile: eachMessage(compileIcuMinify),
  },
  {
    name: REFERENCE,
    runner: 'intl-messageformat',
    package: 'intl-messageformat',
    outputs: [...ALL_OUTPUTS, 'page'],
    compile: eachMessage(parse),
  },
  {
    name: 'Lingui',
    runner: 'lingui',
    package: '@lingui/core',
    outputs: ['text', 'react'],
    compile: eachMessage(compileLingui),
  },
  {
    name: 'i18next',
    runner: 'i18next',
    package: 'i18next',
    outputs: ['text', 'react'],
    compile: (catalog) => jsonModule(toI18nextSyntax(catalog)),
  },
  {
    name: 'Paraglide',
    runner: 'paraglide',
    package: '@inlang/paraglide-js',
    outputs: ALL_OUTPUTS,
    binds: true,
    // Each message is a function of its own, and the engine optimizes them one by one.
    warmUp: 6,
    compile: paraglideModule,
  },
  {
    name: HAND_WRITTEN,
    runner: 'hand-written',
    outputs: ALL_OUTPUTS,
    binds: true,
    compile: ({ generated }) => (generated ? jsonModule({}) : undefined),
  },
];
