import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { type CodeStyle, detectStyle } from '../edit/code-style.ts';
import {
  findWorkspace,
  type Package,
  packagesUsedBy,
  readPackage,
  type Workspace,
} from './workspace.ts';

/** What builds an app, and so decides how Glossa is set up in it. */
export type Host = 'astro' | 'next' | 'sveltekit' | 'vite';

/** An app, as its `package.json` and its config files tell. */
export interface App extends Package {
  host?: Host;
  /** The UI libraries that Glossa has adapters for. */
  views: ('react' | 'svelte')[];
  /** The extension that suits a new module. */
  extension: 'ts' | 'js' | 'mjs';
  /** How its config is written, which new files follow. */
  style: CodeStyle;
  workspace?: Workspace;
  /** The workspace's packages that it uses. */
  siblings: Package[];
  /** At the top of a monorepo: its apps, where none stands out. */
  choices: string[];
}

export const SCRIPT_EXTENSIONS: string[] = ['ts', 'mts', 'js', 'mjs', 'cts', 'cjs'];

/** Each host's package and config file. Astro and SvelteKit come before Vite, which they bring along. */
const HOSTS: [Host, string, string?][] = [
  ['astro', 'astro', 'astro.config'],
  ['next', 'next', 'next.config'],
  ['sveltekit', '@sveltejs/kit'],
  ['vite', 'vite', 'vite.config'],
];
const NAMES = {
  astro: 'Astro',
  next: 'Next.js',
  sveltekit: 'SvelteKit',
  vite: 'Vite',
  react: 'React',
  svelte: 'Svelte',
};
const I18N_LIBRARY = /^@glossa\/|(^|-)(i18next|intl|i18n)$|^@lingui\/|paraglide/;

export function frameworkName({ host, views: [view] }: App): string {
  const name = host === 'vite' ? (view ?? host) : (host ?? view);
  return name ? NAMES[name] : 'none detected';
}

function describe(own: Package, workspace: Workspace | undefined): App {
  const has = (...names: string[]): boolean =>
    names.some((name) => existsSync(join(own.folder, name)));
  const hasConfig = (name?: string): boolean =>
    has(...SCRIPT_EXTENSIONS.map((end) => `${name}.${end}`));
  // A monorepo may keep every dependency at its top.
  const uses = (name: string): boolean =>
    own.dependencies.has(name) || Boolean(workspace?.top.dependencies.has(name));
  const isKit = uses('@sveltejs/kit') && has('src/app.html');
  const found =
    HOSTS.find(([host, , config]) => (host === 'sveltekit' ? isKit : hasConfig(config))) ??
    HOSTS.find(([, name]) => own.dependencies.has(name));
  const views = (['svelte', 'react'] as const).filter((name) => own.dependencies.has(name));
  const isTyped =
    !has('package.json') || own.dependencies.has('typescript') || has('tsconfig.json');
  const sample = SCRIPT_EXTENSIONS.map((end) => `${found?.[2] ?? 'vite.config'}.${end}`).find(
    (name) => has(name),
  );
  return {
    ...own,
    style: detectStyle(sample ? readFileSync(join(own.folder, sample), 'utf8') : ''),
    host: found?.[0],
    views: views.length > 0 || !found ? views : (['svelte', 'react'] as const).filter(uses),
    extension:
      isTyped && !has('jsconfig.json') ? 'ts' : own.manifest.type === 'module' ? 'js' : 'mjs',
    workspace,
    siblings: packagesUsedBy(own, workspace),
    choices: [],
  };
}

/** Libraries depend on frameworks too, but have no pages. */
export function hasPages({ folder, host }: App): boolean {
  const signs = {
    astro: ['src/pages/**', 'src/content/**'],
    next: ['app/**/page.*', 'src/app/**/page.*', 'pages/**', 'src/pages/**'],
    sveltekit: ['src/routes/**'],
    vite: ['index.html'],
  };
  const ignore = ['**/node_modules/**'];
  return Boolean(
    host && signs[host].some((sign) => globSync(sign, { cwd: folder, ignore }).length > 0),
  );
}

/** The app in a folder. At the top of a monorepo, that is its only app, or the only translated one. */
export function findApp(folder: string, mayDescend: boolean): App {
  const workspace = findWorkspace(folder);
  const app = describe(
    readPackage(folder) ?? { folder, manifest: {}, dependencies: new Set() },
    workspace,
  );
  if (!mayDescend || workspace?.top.folder !== folder || hasPages(app)) return app;
  const apps = workspace.members.map((member) => describe(member, workspace)).filter(hasPages);
  const translates = ({ dependencies }: Package): boolean =>
    [...dependencies].some((name) => I18N_LIBRARY.test(name));
  const only = [
    apps,
    apps.filter(translates),
    apps.filter(({ siblings }) => siblings.some(translates)),
  ].find(({ length }) => length === 1);
  return only?.[0] ?? { ...app, choices: apps.map((choice) => choice.folder) };
}

/** The packages whose dependencies an app's code may use: its own first. */
export function packagesOf(app: App): Package[] {
  const top = app.workspace?.top;
  return [app, ...app.siblings, ...(top && top.folder !== app.folder ? [top] : [])];
}

/** The library that `glossa migrate` would move an app from. */
export function movableLibrary(app: App): string | undefined {
  const names = ['next-intl', 'use-intl', 'react-i18next', 'next-i18next'];
  return packagesOf(app).flatMap(({ dependencies }) =>
    names.filter((name) => dependencies.has(name)),
  )[0];
}
