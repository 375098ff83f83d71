import type { Project } from '@glossa/compiler';
import { convertMessage } from '@glossa/core/convert';
import { sourceText } from '../catalog-notes.ts';
import { type Data, dataOf, Opaque } from '../values.ts';

const texts = (value: unknown): string[] =>
  [value].flat().filter((name) => typeof name === 'string');

/**
 * The source catalog as i18next sees it. In Glossa's keys a namespace stands before a dot, or not at
 * all where there is only one.
 */
export class Catalog {
  /** The default namespace. */
  readonly main: string;
  readonly isSingle: boolean;
  /** Only at run time is it known where a key with no namespace is looked for. */
  readonly hasOpenDefault: boolean;
  readonly separator: unknown;
  readonly keys: string[];
  readonly #namespaces: Set<string>;
  readonly #fallbacks: string[];
  readonly #project: Project;

  /** `called` are the keys that the code gives to `t`. */
  constructor(project: Project, settings: Data, called: string[]) {
    const { catalogFiles, catalogs, config } = project;
    this.#project = project;
    this.keys = [...(catalogs.get(config.defaultLocale)?.keys() ?? [])];
    // A file that is a locale's whole resources has the namespaces at its top.
    const [resources] = Object.values(dataOf(settings.resources));
    const atTop = this.keys.map((key) => key.split('.')[0] as string);
    const isNested = atTop.every(
      (name) =>
        name in dataOf(resources) || (name === 'translation' && resources instanceof Opaque),
    );
    const inFiles = catalogFiles.flatMap(({ namespace }) => namespace ?? []);
    // Code may join the files into one namespace, whose keys then start with their names.
    const isJoined = called.filter((key) => this.has(key)).length > called.length / 2;
    this.#namespaces = new Set(inFiles.length === 0 && isNested ? atTop : isJoined ? [] : inFiles);
    this.isSingle = this.#namespaces.size === 0;

    const listed = texts(settings.ns);
    const [named, ...more] = texts(settings.defaultNS);
    const usual = [...listed, ...this.#namespaces].find((name) => name === 'translation');
    this.main =
      named ?? usual ?? listed[0] ?? (this.#namespaces.has('common') ? 'common' : 'translation');
    this.#fallbacks = [...more, ...texts(settings.fallbackNS)];
    const isComputed = (settings.defaultNS ?? settings.ns) instanceof Opaque;
    this.hasOpenDefault =
      !this.isSingle && (isComputed || dataOf(settings.react).nsMode === 'fallback');
    this.separator = settings.nsSeparator ?? ':';
    const fileName = /([^/]+)\.\w+$/.exec(config.messages[0] ?? '')?.[1] ?? '';
    for (const name of this.isSingle ? [this.main, fileName, ...listed] : [])
      this.#namespaces.add(name);
  }

  /** The parts of a key, joined as Glossa has it. */
  path(namespace: string | undefined, ...rest: (string | undefined)[]): string {
    return [this.isSingle ? '' : namespace, ...rest].filter(Boolean).join('.');
  }

  /** `cart:title` as its namespace and its key. Text with a colon in it is just a key. */
  split(text: string): [namespace: string | undefined, key: string] {
    const [name = '', ...rest] =
      typeof this.separator === 'string' ? text.split(this.separator) : [];
    return rest.length > 0 && this.#namespaces.has(name)
      ? [name, rest.join('.')]
      : [undefined, text];
  }

  text(path: string): string | undefined {
    return sourceText(this.#project, path);
  }

  /** The messages whose keys start with some text. */
  textsFrom(start: string): string[] {
    return this.keys.flatMap((key) => (key.startsWith(start) ? (this.text(key) ?? []) : []));
  }

  /** Whether there is a message at a path, or with `asGroup` one below it. */
  has(path: string, asGroup = false): boolean {
    return this.text(path) !== undefined || (asGroup && this.textsFrom(`${path}.`).length > 0);
  }

  /** The keys that a translator of some namespace or prefix would find under a key. */
  keysEndingIn(key: string): string[] {
    return this.keys.filter((path) => path === key || path.endsWith(`.${key}`));
  }

  /** The first of some namespaces, and then of the fallback ones, that has a key. */
  holderOf(key: string, namespaces: string[]): string | undefined {
    const holds = (name: string): boolean => this.has(this.path(name, key), true);
    const found = [...namespaces, ...this.#fallbacks].find(holds);
    if (found || !this.hasOpenDefault) return found;
    const [only, other] = [...this.#namespaces].filter(holds);
    return other ? undefined : only;
  }

  /** Whether a computed key may be found in another namespace than it is looked for in. */
  hasFallbackFor(namespace: string): boolean {
    return !this.isSingle && this.#fallbacks.some((name) => name !== namespace);
  }

  /** i18next shows a key that it lacks, which some apps use as their source text. */
  isSourceText({ path, text }: { path?: string; text: string }): boolean {
    if (!path) return false;
    return /\s/.test(text) || [...this.#project.catalogs.values()].some((other) => other.has(path));
  }

  /** i18next's text as ICU, if it has an ICU form. */
  toIcu(text: string | undefined): string | undefined {
    try {
      return text && convertMessage(text, { syntax: this.#project.config.syntax ?? 'i18next' });
    } catch {
      return undefined;
    }
  }
}
