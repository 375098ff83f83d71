// Changes to code that Astro compiles or ships. Each is tested on every supported version.
import type { Plugin } from 'vite';
import { runtimeFile } from '../integration/runtime-file.ts';

const HONO = '\0glossa:astro-hono';
const FIXED_ISLAND_ROUTE = /_server-islands\/(?=\$\{componentId\}\$\{([\w.]+)\.trailingSlash)/;

/** Stops the build where a version of Astro has changed what Glossa relies on. */
export function refuseAstro(what: string): never {
  throw new Error(`Glossa cannot find ${what} in this version of Astro. Update @glossa/astro.`);
}

/** No hook reaches `Astro.currentLocale`, so a component that may read it gets its `Astro` from us. */
function currentLocalePlugin(): Plugin {
  return {
    name: 'glossa:current-locale',
    enforce: 'post',
    applyToEnvironment: ({ name }) => name !== 'client',
    transform: {
      filter: { id: /\.astro$/, code: /currentLocale|[^$\w]Astro\d*\s*[,)}]/ },
      handler: (code) => ({
        // No line moves, so the source map still holds.
        code: `${code.replaceAll('$$result.createAstro(', () => '$$glossaAstro($$result, ')}
import { createAstro as $$glossaAstro } from ${JSON.stringify(runtimeFile('current-locale'))};`,
        map: null,
      }),
    },
  };
}

/** Older versions write a server island's route in place, with no `serverIslandRoutePrefix` to set. */
function serverIslandPlugin(): Plugin {
  return {
    name: 'glossa:server-islands',
    transform: {
      filter: { id: /\/server\/render\/server-islands\.js/ },
      handler(code) {
        if (code.includes('serverIslandRoutePrefix')) return undefined;
        const [, result] =
          FIXED_ISLAND_ROUTE.exec(code) ?? refuseAstro('the URL of server islands');
        const route = `\${${result}.serverIslandRoutePrefix?.slice(1) ?? "_server-islands/"}`;
        return { code: code.replace(FIXED_ISLAND_ROUTE, () => route), map: null };
      },
    },
  };
}

/**
 * Once `pages()` has answered, Hono drops what `middleware()` returns, and with it the page's
 * localized links, redirects and cookie.
 */
function honoPlugin(): Plugin {
  return {
    name: 'glossa:hono',
    enforce: 'pre',
    resolveId: {
      filter: { id: /^astro\/hono$/ },
      handler: (_id, importer) => (importer === HONO ? undefined : HONO),
    },
    load: {
      filter: { id: new RegExp(`^${HONO}$`) },
      handler: () => `export * from 'astro/hono';
import { middleware as original } from 'astro/hono';
export function middleware(...options) {
  const handle = original(...options);
  return async (context, next) => {
    const response = await handle(context, next);
    if (context.finalized && response !== context.res) {
      // Unless it is cleared, Hono copies the old response's headers over the new one's.
      context.res = undefined;
      context.res = response;
    }
    return response;
  };
}`,
    },
  };
}

/** Vite ignores the filters of hooks before 6.3, and Astro 5 may have been installed with such a one. */
function viteCheckPlugin(): Plugin {
  return {
    name: 'glossa:vite-check',
    enforce: 'pre',
    resolveId: {
      filter: { id: /^\0glossa:never$/ },
      handler() {
        throw new Error('Glossa needs Vite 6.3 or later. Run `npm update vite`, or update Astro.');
      },
    },
  };
}

export function runtimePlugins(): Plugin[] {
  return [viteCheckPlugin(), currentLocalePlugin(), serverIslandPlugin(), honoPlugin()];
}
