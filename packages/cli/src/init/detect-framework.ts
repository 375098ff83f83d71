import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ProjectError } from '@glossa/compiler';

/** A framework, and what is left to do for it once there is a config. */
export interface Framework {
  name: string;
  packages: string[];
  setup: string[];
}

/** What a project's `package.json` and lockfile tell. */
export interface Setting {
  framework?: Framework;
  dependencies: Set<string>;
  /** The extension that suits a config file. */
  extension: 'ts' | 'js' | 'mjs';
}

const VITE_SETUP = [
  "In vite.config: import glossa from '@glossa/compiler/vite', and add glossa() to plugins.",
];

/** By the package that gives each away. Astro and Next come first, as they bring React along. */
const FRAMEWORKS: Record<string, Framework> = {
  astro: {
    name: 'Astro',
    packages: ['astro', 'server'],
    setup: [
      "In astro.config: import glossa from '@glossa/astro', and add glossa() to integrations.",
    ],
  },
  next: {
    name: 'Next.js',
    packages: ['next-static', 'react'],
    setup: [
      "In next.config: import { withGlossa } from '@glossa/next-static/plugin', and wrap the config in it.",
      'Move your pages into app/[locale].',
    ],
  },
  '@sveltejs/kit': { name: 'SvelteKit', packages: ['svelte', 'server'], setup: VITE_SETUP },
  svelte: { name: 'Svelte', packages: ['svelte'], setup: VITE_SETUP },
  react: { name: 'React', packages: ['react'], setup: VITE_SETUP },
  vite: { name: 'Vite', packages: [], setup: VITE_SETUP },
};

interface Manifest {
  type?: string;
  dependencies?: object;
  devDependencies?: object;
}

function readManifest(root: string): Manifest | undefined {
  const path = join(root, 'package.json');
  if (!existsSync(path)) return undefined;
  const text = readFileSync(path, 'utf8');
  try {
    return JSON.parse(text.replace(/^\ufeff/, ''));
  } catch (error) {
    throw new ProjectError(`${path} is not valid JSON: ${(error as Error).message}`);
  }
}

export function detectFramework(root: string): Setting {
  const manifest = readManifest(root);
  const dependencies = new Set(
    Object.keys({ ...manifest?.dependencies, ...manifest?.devDependencies }),
  );
  const has = (name: string): boolean => existsSync(join(root, name));

  let framework = Object.entries(FRAMEWORKS).find(([name]) => dependencies.has(name))?.[1];
  if (
    framework?.setup === VITE_SETUP &&
    !dependencies.has('vite') &&
    !dependencies.has('@sveltejs/kit')
  ) {
    framework = { ...framework, setup: [] };
  }
  const isTyped = !manifest || dependencies.has('typescript') || has('tsconfig.json');
  return {
    framework,
    dependencies,
    extension: isTyped ? 'ts' : manifest.type === 'module' ? 'js' : 'mjs',
  };
}
