import { resolve } from 'node:path';
import type { Project } from '../project/project.ts';
import { usesFormatters } from '../project/uses-formatters.ts';
import { specifierOf } from './data-module.ts';

/**
 * Statements that declare `formatters`, the option that every translator gets, on the server and in
 * the browser. It is `undefined` in a project that needs none.
 */
export function formattersCode(project: Project, importer?: string): string {
  if (!usesFormatters(project)) return 'const formatters = undefined;\n';
  const { root, config } = project;
  const own = config.formatters && specifierOf(resolve(root, config.formatters), importer);
  return `import { defineFormatters } from '@glossa/core';
${own ? `import ownFormatters from ${JSON.stringify(own)};` : ''}
const formatters = /* @__PURE__ */ defineFormatters(${own ? 'ownFormatters' : ''});
`;
}
