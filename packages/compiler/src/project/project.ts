import type { GlossaConfig } from '@glossa/core';
import type { FileEntry } from '../formats/catalog-file.ts';
import type { Problem } from '../problem.ts';

type Defaulted = 'precompile' | 'check' | 'pseudoLocales' | 'types';

/** A valid config, with its defaults filled in. */
export interface ResolvedConfig
  extends Omit<GlossaConfig, Defaulted>,
    Required<Pick<GlossaConfig, Defaulted>> {
  locales: string[];
  defaultLocale: string;
  messages: string[];
  keep: string[];
  sources: string[];
}

/** A message of a project, under its full key. */
export interface CatalogEntry extends FileEntry {
  /** The absolute path of its file, or the label given to `addCatalog`. */
  file: string;
}

/** One locale's messages, by full key. */
export type ProjectCatalog = Map<string, CatalogEntry>;

/** A catalog file. One that holds several locales is listed once for each. */
export interface CatalogFile {
  path: string;
  locale: string;
  /** What the path puts before each key of the file, followed by a dot. */
  namespace?: string;
  /** The entry of the config's `messages` that found it. */
  template?: string;
  /** Whether it is an `*.i18n.json` file beside a component. */
  colocated?: true;
  /** Set where the default locale has no file, and its text is this one's `msgid` or `<source>`. */
  side?: 'source';
}

/** A project's folder and settings. */
export interface LoadedConfig {
  root: string;
  configFile?: string;
  config: ResolvedConfig;
  /** The files that were read, to watch for changes. */
  files: string[];
}

/** A config with all its catalogs. Results are cached by identity, so never change one. */
export interface Project extends LoadedConfig {
  catalogFiles: CatalogFile[];
  catalogs: Map<string, ProjectCatalog>;
  /** What went wrong while reading the files. */
  problems: Problem[];
}

/** Hears of each locale as work on it begins. */
export type OnProgress = (locale: string, done: number, total: number) => void;
