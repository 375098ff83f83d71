import type { App } from './content.ts';

/** A project's files by path. An object is written as JSON. */
export type Files = Record<string, string | object>;

export const SIZES = [300, 3000] as const;

export type Size = (typeof SIZES)[number];

export const PLAIN = 'No i18n';

/** The app as it is written with one library, set up in one way. */
export interface Setup {
  name: string;
  files(app: App): Files;
  /** The path of the English home page. */
  home: string;
  /** The build holds English alone, so there is no language to switch to. */
  englishOnly?: boolean;
  /** The most that Glossa may add to a page, as a share of what this adds. */
  atMost?: Record<Size, number>;
}

/** A framework, and the set-ups that are compared on it. The plain one is first, then Glossa. */
export interface Host {
  title: string;
  /** A script in `node_modules`, and its arguments. */
  build: string[];
  /** The folder that the build writes, or the arguments of Node for a server that reads `PORT`. */
  serve: string | string[];
  setups: Setup[];
}

/** The target against a library that sends a whole catalog. */
export const AGAINST_WHOLE: Setup['atMost'] = { 300: 0.6, 3000: 0.2 };

/** The target against a library that splits messages. */
export const AGAINST_SPLIT: Setup['atMost'] = { 300: 1, 3000: 1 };

/** The files of several items, together. */
export const filesOf = <Item>(items: Item[], files: (item: Item) => Files): Files =>
  Object.assign({}, ...items.map(files));
