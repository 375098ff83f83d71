import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ProjectError } from '@glossa/compiler';
import { isFunction, type Node, nameOf } from '@glossa/compiler/internal';
import type { GlossaConfig } from '@glossa/core';
import type { Changes } from '../edit/changes.ts';
import { braces, restyle } from '../edit/code-style.ts';
import { appendStatement, findExport, wrapExport } from '../edit/exports.ts';
import { importName } from '../edit/imports.ts';
import { addStatementBefore, removeItems, removeStatement } from '../edit/lists.ts';
import { closest, field, findProperty, stringOf } from '../edit/nodes.ts';
import { editSource, type Source } from '../edit/source.ts';
import type { App } from '../init/find-app.ts';
import { findScript } from './add-plugin.ts';
import { localizeNextLinks } from './localize-next-links.ts';
import { movePages } from './move-pages.ts';
import { findAppFolder, NEXT, NEXT_PROXY, NEXT_SERVER } from './next-app.ts';

/** Wraps the config, gives every page its locale URLs, and points the app's links at them. */
export function setUpNext(
  changes: Changes,
  app: App,
  sources: string[],
  config: Partial<GlossaConfig>,
): void {
  const appFolder = findAppFolder(app) as string;
  const isExport = wrapNextConfig(changes, app);
  const own = readdirSync(appFolder).find((name) => /^\[(lang|lng|language)\]$/.test(name));
  if (own) {
    throw new ProjectError(
      `${changes.shown(join(appFolder, own))} holds locale URLs already. Rename it and its param to [locale], and run this again.`,
    );
  }
  const isMoved = existsSync(join(appFolder, '[locale]'));
  const hasUrls = isMoved || config.prefix !== 'never';
  const moves =
    hasUrls && !isMoved ? movePages(changes, app, appFolder, sources) : new Map<string, string>();
  const files = sources.map((path) => moves.get(path) ?? path);
  if (hasUrls && !isExport) addProxy(changes, app, dirname(appFolder));
  // Where the app has that folder, its links and layout deal with the locale in a way of their own.
  if (isMoved) return;
  const layouts = files.filter(
    (path) => path.startsWith(appFolder) && /[\\/]layout\.\w+$/.test(path),
  );
  for (const path of layouts) editSource(changes, path, (source) => labelDocument(source, hasUrls));
  if (hasUrls) localizeNextLinks(changes, appFolder, files);
}

/** Puts `withGlossa` around the config, and tells whether that asks for a static export. */
export function wrapNextConfig(changes: Changes, app: App): boolean {
  const path = findScript(changes, 'next.config') ?? 'next.config.mjs';
  if (!changes.exists(path)) changes.write(path, restyle('export default {};\n', app.style));
  editSource(changes, path, (source) => {
    if (source.code.includes(`${NEXT}/plugin`)) return;
    if (!findExport(source, 'default')) {
      return source.leave(
        undefined,
        `Wrap the exported config in withGlossa, from '${NEXT}/plugin'.`,
      );
    }
    const wrapper = importName(source, `${NEXT}/plugin`, 'withGlossa');
    wrapExport(source, 'default', { wrapper, ownName: 'nextConfig' });
  });
  const manifest = changes.read('package.json') ?? '';
  for (const { index } of manifest.matchAll(/next (dev|build)[^"&|;]*--webpack/g)) {
    changes.leave('package.json', 'Take --webpack out: the plugin runs on Turbopack.', index);
  }
  return /^[^/\n]*\boutput:\s*["']export["']/m.test(changes.read(path) ?? '');
}

function addProxy(changes: Changes, app: App, folder: string): void {
  const path = findScript(changes, join(folder, 'proxy'), join(folder, 'middleware'));
  if (!path) {
    const text = restyle(`export { proxy } from '${NEXT_PROXY}';\n`, app.style);
    changes.write(join(folder, `proxy.${app.extension === 'ts' ? 'ts' : 'js'}`), text);
    return;
  }
  const isDone = editSource(changes, path, (source) => {
    if (source.code.includes(NEXT_PROXY)) return true;
    const name = ['proxy', 'middleware', 'default'].find((name) => findExport(source, name));
    if (!name) return false;
    const settings = findExport(source, 'config');
    const matcher = findProperty(settings?.value, 'matcher');
    if (settings && !settings.value?.properties && !matcher) return false;
    if (matcher && /\bsource\b/.test(source.text(matcher))) return false;
    // Next would skip the proxy at `/de/admin`, so the matcher now limits only the app's own part.
    const isLast = settings?.value?.properties?.length === 1;
    const rest = matcher ? `, ${braces([source.text(matcher)], source.style)}` : '';
    if (settings && matcher && isLast) removeStatement(source, settings.statement);
    else if (matcher) removeItems(source, matcher.parent, [matcher]);
    wrapExport(source, name, {
      wrapper: importName(source, NEXT_PROXY, 'createProxy'),
      ownName: 'appProxy',
      rest,
    });
    return true;
  });
  // Locale URLs that the app's own proxy does not see would get past its guards.
  if (!isDone) {
    throw new ProjectError(
      `${changes.shown(path)}: its function cannot be found, or its matcher is no list of paths. Export createProxy(yourOwn, { matcher }), from '${NEXT_PROXY}', and run this again.`,
    );
  }
}

/** Gives a root layout's `<html>` the page's language, and lets Next prerender every locale. */
function labelDocument(source: Source, hasUrls: boolean): void {
  const tags = source.nodes.filter(
    (node) => node.type === 'JSXOpeningElement' && nameOf(node.name as Node) === 'html',
  );
  if (tags.length === 0) return;
  const isClient = source.statements.some(({ directive }) => directive === 'use client');
  if (hasUrls && !isClient && !findExport(source, 'generateStaticParams')) {
    const generate = importName(source, NEXT_SERVER, 'generateLocaleParams');
    appendStatement(
      source,
      `export const generateStaticParams = ${generate}${source.style.semicolon}`,
    );
  }
  const labelled = new Set<Node>();
  const [locale, dir] = ['locale', 'dir'].map((name) => source.freeName(name));
  for (const tag of tags) {
    const attribute = (name: string): Node | undefined =>
      tag.attributes.find((item) => (item.name as Node | undefined)?.name === name);
    const lang = attribute('lang');
    if (lang && stringOf(lang.value as Node) === undefined) continue;
    const owner = closest(tag, isFunction);
    const [first] = ((owner?.body as Node | undefined)?.body as Node[] | undefined) ?? [];
    if (!owner || !first || first.directive || attribute('dir')) {
      source.leave(tag, 'Set lang={t.locale} and dir={t.dir} here, with t from getTranslations().');
      continue;
    }
    const label = `lang={${locale}} dir={${dir}}`;
    if (lang) source.replace(lang, label);
    else source.insert((tag.name as Node).end, ` ${label}`);
    if (labelled.has(owner)) continue;
    labelled.add(owner);
    const call = field<boolean>(owner, 'async')
      ? `await ${importName(source, NEXT_SERVER, 'getTranslations')}()`
      : `${importName(source, NEXT, 'useTranslations')}()`;
    const names = [
      locale === 'locale' ? locale : `locale: ${locale}`,
      dir === 'dir' ? dir : `dir: ${dir}`,
    ];
    addStatementBefore(
      source,
      first,
      `const ${braces(names, source.style)} = ${call}${source.style.semicolon}`,
    );
  }
}
