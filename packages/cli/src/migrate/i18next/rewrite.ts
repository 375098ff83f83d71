import { join } from 'node:path';
import type { Project } from '@glossa/compiler';
import type { Node } from '@glossa/compiler/internal';
import { restyle } from '../../edit/code-style.ts';
import { relativeSpecifier } from '../../edit/imports.ts';
import type { Source } from '../../edit/source.ts';
import type { App } from '../../init/find-app.ts';
import { storeIn } from '../../setup/set-up-vite.ts';
import type { Migration } from '../migration.ts';
import type { ValueTypes } from '../value-types.ts';
import type { Site } from '../values.ts';
import type { Catalog } from './catalog.ts';

/** A declaration such as `const { t, i18n } = useTranslation()`, and what its users now need of it. */
export interface Hook {
  source: Source;
  declarator: Node;
  isAwaited: boolean;
  /** The code of the locale that an awaited one asks for. */
  locale?: string;
  /** The variables to declare, by what they are. */
  needs: Map<'locale' | 'dir' | 'setLocale' | 'root', string>;
}

/** What the rules for i18next share. */
export interface Rewrite {
  migration: Migration;
  project: Project;
  catalog: Catalog;
  types: ValueTypes;
  inits: Site[];
  /** The elements that `<Trans>` renders by their names alone. */
  basicTags: string[];
  /** The locales whose names in the app are no tags, such as `zhtw` and `pt_BR`. */
  otherNames: Map<string, string>;
  /** The app's one store, where it has one: its module, and its name there. */
  store?: { path: string; name: string };
  /** Where new modules go. */
  folder: string;
  /** The module that is written for Next's Pages Router. */
  pagesModule?: string;
  hooks: Map<Node, Hook>;
  /** The calls that became `getTranslations`, each with the code of the locale that it asks for. */
  serverCalls: Map<Node, string | undefined>;
  /** The app's components that only rendered i18next's provider. */
  ownProviders: Set<Node>;
  /** Whether the app keeps keys such as `cart:title` in its data, from where they reach `t`. */
  hasKeyTables: boolean;
  /** Each component that has been given a translator for the whole catalog, with its name. */
  roots: Map<Node, string>;
  /** The nodes that a rule has dealt with. Any other use of i18next is listed. */
  handled: Set<Node>;
  /** The keys that the code spells out, and whether it computes others. */
  namedKeys: Set<string>;
  computesKeys: boolean;
  /** The named keys that have neither a message nor a default text. */
  lackingKeys: Set<string>;
  /** Those that have only a default text. */
  defaultedKeys: Set<string>;
}

/** The store's name in a file, which imports it. */
export function storeName({ store }: Rewrite, source: Source): string | undefined {
  return (
    store && (store.path === source.path ? store.name : storeIn(source, store.path, store.name))
  );
}

/** A template whose types stand between « and », with or without them. */
export function forApp(template: string, { extension }: App): string {
  return template.replace(/«(.*?)»/gs, extension === 'ts' ? '$1' : '');
}

/** The specifier of a module that the app gets. With `template`, the module is written. */
export function helperModule(
  { migration, folder }: Rewrite,
  from: Source,
  stem: string,
  template?: string,
): string {
  const { app, changes } = migration;
  const path = join(folder, `${stem}.${app.extension === 'ts' ? 'ts' : 'js'}`);
  if (template && !changes.exists(path))
    changes.write(path, restyle(forApp(template, app), app.style));
  return relativeSpecifier(from.path, path);
}
