import { type Node, SOURCE_FILE } from '@glossa/compiler/internal';
import type { Changes } from '../edit/changes.ts';
import { listImports } from '../edit/imports.ts';
import { createResolver, type ResolveImport } from '../edit/resolver.ts';
import { openSource, type Source } from '../edit/source.ts';
import type { App } from '../init/find-app.ts';
import type { CatalogOptions } from '../init/plan-config.ts';
import { findAppFolder, NEXT } from '../setup/next-app.ts';
import { Evaluator } from './evaluator.ts';
import { type Data, Foreign, findUnknown, type Site } from './values.ts';

/** A file without one of these words has nothing to do with translation. */
const RELEVANT = /intl|i18n|trans|locale|lang|navigation|routing|\bt\b|\(key: ["']/i;
const TEST =
  /\.(test|spec|stories|setup)\.|[\\/](__tests__|__mocks__|tests?|test-utils|\.storybook)[\\/]/;

/** Where the translations come from afterwards: Next's plugin, Vite's, or the app's own code. */
export type Target = 'next' | 'vite' | 'manual';

/** One run of `glossa migrate`. All rules read the original code, and edit it in one pass. */
export class Migration {
  readonly changes: Changes;
  readonly app: App;
  readonly configPath: string;
  readonly options: CatalogOptions;
  readonly files: string[];
  readonly target: Target;
  /** The files that may use the library. */
  readonly sources: Source[];
  /** An earlier run has set the app up, and only code is left to rewrite. */
  readonly isResumed: boolean;
  readonly resolve: ResolveImport;
  readonly evaluator: Evaluator;
  /** What goes into the config. */
  readonly settings: Data = {};
  /** Each use of the library, and whether it was carried over. */
  readonly sites: Map<Node, boolean> = new Map();
  /** Files in which an unused variable can go, whatever its value calls. */
  readonly setUpFiles: Set<Source> = new Set();
  /** Steps that need the rewritten files. */
  readonly later: (() => void)[] = [];
  readonly report: string[] = [];
  readonly #opened = new Map<string, Source | undefined>();

  constructor(
    changes: Changes,
    app: App,
    configPath: string,
    options: CatalogOptions,
    files: string[],
  ) {
    this.changes = changes;
    this.app = app;
    this.configPath = configPath;
    this.options = options;
    this.files = files;
    const isNext = app.host === 'next' && findAppFolder(app);
    this.target = isNext ? 'next' : app.host === 'vite' ? 'vite' : 'manual';
    this.resolve = createResolver(app.workspace);
    this.evaluator = new Evaluator(
      (path) => this.open(path),
      this.resolve,
      (path) => changes.read(path),
    );
    this.sources = files
      .filter((path) => SOURCE_FILE.test(path) && RELEVANT.test(changes.read(path) ?? ''))
      .flatMap((path) => this.open(path) ?? []);
    const isSetUp = this.sources.some(({ code }) =>
      /["'](@glossa\/(react|next-static)|virtual:glossa)/.test(code),
    );
    this.isResumed = isSetUp && changes.exists(configPath);
  }

  /** The package that the hooks come from. */
  get adapter(): string {
    return this.target === 'next' ? NEXT : '@glossa/react';
  }

  get opened(): Source[] {
    return [...this.#opened.values()].filter((source) => source !== undefined);
  }

  open(path: string): Source | undefined {
    if (!this.#opened.has(path)) this.#opened.set(path, openSource(this.changes, path));
    return this.#opened.get(path);
  }

  value(source: Source, node: Node | null | undefined): unknown {
    return node ? this.evaluator.evaluate(source, node) : undefined;
  }

  /** What of a library an expression is, such as `next-intl:useTranslations`, or else `''`. */
  id(source: Source, node: Node): string {
    const value = this.value(source, node);
    return value instanceof Foreign ? value.id.replace(/:$/, ':default') : '';
  }

  /** The same for a name in a type, as in `typeof useTranslations`, which may be imported as a type. */
  typeId(source: Source, name: Node): string {
    const item = listImports(source).find(({ local }) => local.name === name.name);
    const value = item && this.evaluator.imported({ source, node: name }, item.module, item.name);
    return value instanceof Foreign ? value.id : '';
  }

  /** Every node of a kind, inner ones first. */
  find(type: string): Site[] {
    return this.sources.flatMap((source) =>
      source.nodes.flatMap((node) => (node.type === type ? { source, node } : [])),
    );
  }

  isTest({ path }: Source): boolean {
    return TEST.test(`/${this.changes.shown(path)}`);
  }

  /** Runs rules on each file. One that they fail on is left as it is and listed, so that the rest can move. */
  eachSource(rewrite: (source: Source) => void): void {
    for (const source of this.sources) {
      try {
        if (this.#opened.get(source.path)) rewrite(source);
      } catch (error) {
        this.#opened.set(source.path, undefined);
        for (const node of source.nodes) if (this.sites.has(node)) this.sites.set(node, false);
        const cause = (error as Error).message.split('\n')[0];
        source.leave(
          undefined,
          `was not rewritten, through a fault in Glossa (${cause}). See docs/guides/migrating.md for what to write.`,
        );
      }
    }
  }

  carry({ node }: Site): void {
    if (!this.sites.has(node)) this.sites.set(node, true);
  }

  /** Lists a use of the library that was not carried over, or that may now read differently. */
  leave({ source, node }: Site, advice: string): void {
    this.sites.set(node, false);
    source.leave(node, advice);
  }

  /** As `leave`, unless the use turns out to be in set-up code that nothing needs any more. */
  leaveIfKept(site: Site, advice: string): void {
    const { source, node } = site;
    if (!this.setUpFiles.has(source)) {
      this.leave(site, advice);
      return;
    }
    this.later.push(() => {
      const position =
        this.changes.read(source.path)?.indexOf(source.code.slice(node.start, node.end)) ?? -1;
      if (position < 0) return;
      this.sites.set(node, false);
      this.changes.leave(source.path, advice, position);
    });
  }

  /** Puts a setting into the config, or lists it if the code does not spell its value out. */
  set(name: string, value: unknown): void {
    const unknown = findUnknown(value);
    if (unknown)
      unknown.site.source.leave(
        unknown.site.node,
        `This is only known at run time. Set "${name}" in Glossa's config.`,
      );
    else if (value !== undefined) this.settings[name] = value;
  }
}
