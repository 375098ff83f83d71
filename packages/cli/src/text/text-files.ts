import { existsSync, readFileSync, statSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { type Project, ProjectError } from '@glossa/compiler';
import { listSourceFiles } from '@glossa/compiler/internal';
import { readPackage } from '../init/workspace.ts';
import { NEXT } from '../setup/next-app.ts';
import type { Spacing } from './parts.ts';
import type { ReactAdapter } from './translators.ts';

const MARKUP_FILE = /(?<!\.(?:test|spec|stories|config))\.(?:astro|svelte|[jt]sx|m?js)$/;

/** What the markup of a project is rendered with. */
export interface Rendering {
  adapter: ReactAdapter;
  /** Whether Astro's compiler takes markup in an attribute, as it does from version 7. */
  hasMarkupInProps: boolean;
  spacingOf(path: string): Spacing;
}

/** The source files that can hold markup; with `paths`, those among or below them. */
export async function listMarkupFiles(project: Project, paths: string[] = []): Promise<string[]> {
  const wanted = paths.map((path) => resolve(path));
  const absent = wanted.find((path) => !existsSync(path));
  if (absent) throw new ProjectError(`There is no file or folder ${absent}.`);
  const named = wanted.filter((path) => statSync(path).isFile());
  const other = named.find((path) => !MARKUP_FILE.test(path));
  if (other) throw new ProjectError(`${other} is no Astro, Svelte or JSX file.`);
  const listed = (await listSourceFiles(project)).filter(
    (file) =>
      MARKUP_FILE.test(file) &&
      !/^[\\/](public|static)[\\/]/.test(file.slice(project.root.length)) &&
      (wanted.length === 0 || wanted.some((path) => file.startsWith(path + sep))),
  );
  return [...new Set([...named, ...listed])].filter(
    (file) => !/\.m?js$/.test(file) || /<\/\w|\/>/.test(readFileSync(file, 'utf8')),
  );
}

export function detectRendering(root: string): Rendering {
  const manifest = readPackage(root)?.manifest;
  const dependencies = { ...manifest?.devDependencies, ...manifest?.dependencies };
  const astro =
    readPackage(join(root, 'node_modules/astro'))?.manifest.version ?? dependencies.astro;
  const isOldAstro = Number(/\d+/.exec(astro ?? '')?.[0]) < 7;
  const config = ['mjs', 'ts', 'js', 'mts']
    .map((extension) => join(root, `astro.config.${extension}`))
    .find(existsSync);
  const compress = config && /\bcompressHTML:\s*["']?(\w+)/.exec(readFileSync(config, 'utf8'))?.[1];
  const astroSpacing = (compress ? compress === 'jsx' : !isOldAstro) ? 'jsx' : 'html';
  const hasOtherJsx = ['solid-js', 'preact', 'vue'].some((name) => name in dependencies);
  const react = 'react' in dependencies || !hasOtherJsx ? '@glossa/react' : undefined;
  return {
    adapter: 'next' in dependencies ? NEXT : react,
    hasMarkupInProps: !isOldAstro,
    spacingOf: (path) =>
      path.endsWith('.astro') ? astroSpacing : path.endsWith('.svelte') ? 'svelte' : 'jsx',
  };
}
