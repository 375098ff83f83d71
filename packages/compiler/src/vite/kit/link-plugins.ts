import type MagicString from 'magic-string';
import type { Plugin } from 'vite';
import { type Component, edited, parseComponent } from '../parse-component.ts';
import { comparePaths } from './compare-paths.ts';
import type { KitSite } from './describe-site.ts';
import { localizeGoto, localizeLinks, MAY_HAVE_LINKS } from './localize-links.ts';

/** Generated modules, SvelteKit itself, and `@glossa/svelte/kit`, installed or linked. */
const NOT_THE_APP = /^\0|@sveltejs[\\/]|[\\/]svelte[\\/]dist[\\/]kit[\\/]/;

type Edit = (output: MagicString, parse: () => Component | undefined, site: KitSite) => void;

/** The transforms that keep an app's links and menus working. Each sees what the last has made. */
export function linkPlugins(getSite: () => KitSite | undefined): Plugin[] {
  const transform = (name: string, id: RegExp, code: RegExp, edit: Edit): Plugin => ({
    name: `glossa:${name}`,
    enforce: 'pre',
    transform: {
      // Before Svelte compiles a component.
      order: 'pre',
      filter: { id: { include: id, exclude: NOT_THE_APP }, code },
      handler(source) {
        const site = getSite();
        const parse = (): Component | undefined =>
          parseComponent(source, this.environment.config.root);
        return site && edited(source, (output) => edit(output, parse, site));
      },
    },
  });

  return [
    transform('goto', /\.(?:svelte|[jt]s)$/, /\$app\/navigation/, localizeGoto),
    transform('paths', /\.svelte$/, /\.url\??\.pathname/, (output, parse, { folder, routing }) => {
      // Code that was written for a `[locale]` folder knows of the prefix.
      const component = folder ? undefined : parse();
      const prefixes = routing.locales.map(
        (name) => routing.prefixes?.[name]?.replace(/^\//, '') ?? name,
      );
      if (component) comparePaths(output, component, prefixes);
    }),
    transform('links', /\.svelte$/, MAY_HAVE_LINKS, (output, parse) => {
      const component = parse();
      if (component) localizeLinks(output, component);
    }),
  ];
}
