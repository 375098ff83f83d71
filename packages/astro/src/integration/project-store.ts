import type { Project } from '@glossa/compiler';
import { type Build, createBuild } from '@glossa/compiler/internal';
import type { AstroConfig, AstroIntegrationLogger } from 'astro';
import { type CollectionEntry, receiveCollections } from './collection-channel.ts';
import {
  type GivenCatalog,
  loadGivenCatalogs,
  loadSiteProject,
  withCatalogs,
} from './load-site-project.ts';
import type { GlossaOptions } from './options.ts';

/** The project as it stands, from its files, its loaders and its content collections. */
export interface ProjectStore {
  build: Build;
  readonly project: Project;
  /** What is wrong with the catalogs. Only a dev server goes on with that. */
  error?: Error | undefined;
  /** Reads the files again. */
  reload(): Promise<void>;
  /** Says that the content collections have been loaded, so that no catalog is still to come. */
  settle(): Promise<void>;
  /** Called after each change. */
  onChange?: () => void;
}

/** An entry's id is its locale, or its locale and namespace: `pt-br`, `pt-br/checkout`. */
function toCatalog({ id, data, file }: CollectionEntry): GivenCatalog {
  const [locale = '', ...folders] = id.split('/');
  return { locale, messages: data, file, namespace: folders.join('.') };
}

/** With no message and no file yet, a content collection may still be on its way. */
function isEmpty({ catalogs, problems }: Project): boolean {
  const hasMessages = [...catalogs.values()].some(({ size }) => size > 0);
  return !hasMessages && problems.every(({ code }) => code === 'missing-catalog');
}

export async function createProjectStore(
  options: GlossaOptions,
  astro: AstroConfig,
  logger: AstroIntegrationLogger,
  dev: boolean,
): Promise<ProjectStore> {
  const collections = new Map<string, CollectionEntry[]>();
  let given: GivenCatalog[] | undefined;
  let isSettled = false;

  async function load(): Promise<Project> {
    const project = await loadSiteProject(options, astro);
    given ??= await loadGivenCatalogs(options, project.config.locales);
    return withCatalogs(project, [...given, ...[...collections.values()].flat().map(toCatalog)]);
  }

  const build = await createBuild({ load, dev, warn: (text) => logger.warn(text) });

  async function check(reading: Project | Promise<Project>): Promise<void> {
    try {
      if (!isEmpty(await reading) || isSettled) await build.valid();
      store.error = undefined;
    } catch (error) {
      if (!dev) throw error;
      store.error = error as Error;
      logger.error(store.error.message);
    }
    store.onChange?.();
  }

  const store: ProjectStore = {
    build,
    get project() {
      return build.project;
    },
    async settle() {
      isSettled = true;
      if (isEmpty(build.project)) await check(build.project);
    },
    reload: () => check(build.reload()),
  };
  receiveCollections(astro.root, (name, entries) => {
    collections.set(name, entries);
    return store.reload();
  });
  await check(build.project);
  return store;
}
