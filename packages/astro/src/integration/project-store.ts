import type { Project } from '@glossa/compiler';
import { prepareProject } from '@glossa/compiler/internal';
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
  project: Project;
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
  let fromFiles = await loadSiteProject(options, astro);
  const { locales } = fromFiles.config;
  const given = await loadGivenCatalogs(options, locales);
  const collections = new Map<string, CollectionEntry[]>();
  const warned = new Set<string>();
  let isSettled = false;

  const warn = (text: string): void => {
    if (!warned.has(text)) logger.warn(text);
    warned.add(text);
  };

  async function update(read?: () => Promise<void>): Promise<void> {
    try {
      await read?.();
      const collected = [...collections.values()].flat().map(toCatalog);
      store.project = withCatalogs(fromFiles, [...given, ...collected]);
      if (isSettled || !isEmpty(store.project)) await prepareProject(store.project, { warn, dev });
      store.error = undefined;
    } catch (error) {
      if (!dev) throw error;
      store.error = error as Error;
      logger.error(store.error.message);
    }
    store.onChange?.();
  }

  // One at a time, so that an older state never overwrites a newer one.
  let queue = Promise.resolve();
  const enqueue = (read?: () => Promise<void>): Promise<void> => {
    queue = queue.then(() => update(read));
    return queue;
  };

  const store: ProjectStore = {
    project: fromFiles,
    async settle() {
      isSettled = true;
      if (isEmpty(store.project)) await enqueue();
    },
    reload: () =>
      enqueue(async () => {
        fromFiles = await loadSiteProject(options, astro);
      }),
  };
  receiveCollections(astro.root, (name, entries) => {
    collections.set(name, entries);
    return enqueue();
  });
  await enqueue();
  return store;
}
