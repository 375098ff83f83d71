import type { GuardPlan } from '@glossa/compiler/internal';
import type { Plugin } from 'vite';
import { runtimeFile } from '../integration/runtime-file.ts';
import { refuseAstro } from './runtime-plugins.ts';

const MODULE = /^\0(?:virtual:astro|astro-internal):middleware$/;
const ASTRO_OWN = /^astro[:/]/;
const EXPORT = 'export const onRequest =';
const IMPORT = /(?<=\bfrom\s*)(?:"(?:[^"\\]|\\.)*"|'.*')/g;

/** Reads the modules of a site's middleware, and tells how to run them and which files it read. */
export type PlanMiddleware = (
  entries: (string | undefined)[],
  resolve: (specifier: string, importer?: string) => Promise<string | undefined>,
) => Promise<Pick<GuardPlan, 'order' | 'conditions'> & { files: Set<string> }>;

/**
 * Wraps the module in which Astro chains all middleware. `addMiddleware` gives only a place in that
 * chain, from which other integrations' guards, and the last `next()`, are out of reach.
 */
export function middlewarePlugin(plan: PlanMiddleware, localizesLinks: boolean): Plugin {
  const own = runtimeFile('on-request');
  let read = { id: '', files: new Set<string>() };
  return {
    name: 'glossa:middleware',
    transform: {
      filter: { id: MODULE },
      async handler(code, id) {
        if (!code.includes(EXPORT)) refuseAstro('the chain of middleware');
        const resolve = async (specifier: string, importer?: string) =>
          (await this.resolve(specifier, importer).catch(() => null))?.id.replace(/\?.*/, '');
        const specifiers = Array.from(code.matchAll(IMPORT), ([text]) =>
          text.startsWith('"') ? (JSON.parse(text) as string) : text.slice(1, -1),
        );
        const entries = await Promise.all(
          specifiers
            .filter((name) => name !== own && !ASTRO_OWN.test(name))
            .map((name) => resolve(name)),
        );
        const { order, conditions, files } = await plan(entries, resolve);
        read = { id, files };
        const links = localizesLinks
          ? `import { localizeLinks } from ${JSON.stringify(runtimeFile('localize-links'))};`
          : 'const localizeLinks = undefined;';
        const tests = conditions.map((condition) => `[${condition.join(', ')}]`).join(', ');
        return {
          code: `${code.replace(EXPORT, 'const chain =')}
import { withLocale } from ${JSON.stringify(own)};
${links}
${EXPORT} withLocale({ chain, order: ${JSON.stringify(order)}, conditions: [${tests}], localizeLinks });`,
          map: null,
        };
      },
    },

    hotUpdate({ file }) {
      const { moduleGraph } = this.environment;
      const module = read.files.has(file) && moduleGraph.getModuleById(read.id);
      if (module) moduleGraph.invalidateModule(module);
    },
  };
}
