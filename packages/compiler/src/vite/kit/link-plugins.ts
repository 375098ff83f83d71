import type MagicString from 'magic-string';
import type { Plugin } from 'vite';
import { isGlossaFile } from '../is-glossa-file.ts';
import { type Component, edited, parseComponent } from '../parse-component.ts';
import { comparePaths } from './compare-paths.ts';
import type { KitSite } from './describe-site.ts';
import { NAVIGATION_ID, REDIRECT_ID } from './kit-modules.ts';
import { localizeLinks, MAY_HAVE_LINKS, moveImport } from './localize-links.ts';

/** Generated modules, and SvelteKit itself. */
const NOT_THE_APP = /^\0|@sveltejs[\\/]/;
/** The one component of Glossa's that renders the app's own links, from its `tags`. */
const RICH_TEXT = /[\\/]rich-text\.svelte(?:\?|$)/;

type Edit = (output: MagicString, parse: () => Component | undefined, site: KitSite) => void;

/** The transforms that keep an app's links and menus working. Each sees what the last has made. */
export function linkPlugins(getSite: () => KitSite | undefined): Plugin[] {
  const transform = (name: string, id: RegExp, code: RegExp, edit: Edit): Plugin => ({
    name: `glossa:${name}`,
    enforce: 'pre',
    transform: {
      // Before Svelte compiles a component.
      order: 'pre',
      // In development, Vite adds `?v=…` to the files of installed packages.
      filter: {
        id: { include: new RegExp(`${id.source}(?:\\?v=\\w+)?$`), exclude: NOT_THE_APP },
        code,
      },
      handler(source, file) {
        const site = isGlossaFile(file) && !RICH_TEXT.test(file) ? undefined : getSite();
        const parse = (): Component | undefined =>
          parseComponent(source, this.environment.config.root);
        return site && edited(source, (output) => edit(output, parse, site));
      },
    },
  });

  return [
    transform('goto', /\.(?:svelte|[jt]s)/, /\$app\/navigation/, (output) =>
      moveImport(output, 'goto', '$app/navigation', NAVIGATION_ID),
    ),
    {
      ...transform('redirect', /\.[jt]s/, /\bredirect\b/, (output) =>
        moveImport(output, 'redirect', '@sveltejs/kit', REDIRECT_ID),
      ),
      applyToEnvironment: ({ config }) => config.consumer === 'server',
    },
    transform('paths', /\.svelte/, /\.url\??\.pathname/, (output, parse, { folder, routing }) => {
      // Code that was written for a `[locale]` folder knows of the prefix.
      const component = folder ? undefined : parse();
      const prefixes = routing.locales.map(
        (name) => routing.prefixes?.[name]?.replace(/^\//, '') ?? name,
      );
      if (component) comparePaths(output, component, prefixes);
    }),
    transform('links', /\.svelte/, MAY_HAVE_LINKS, (output, parse) => {
      const component = parse();
      if (component) localizeLinks(output, component);
    }),
  ];
}
