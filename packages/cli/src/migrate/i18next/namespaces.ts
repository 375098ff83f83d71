import type { Project } from '@glossa/compiler';
import { type Data, DataFile, dataOf } from '../values.ts';

/** How i18next's namespaces are spelled in Glossa's keys: before a dot, or not at all if there is one. */
export class Namespaces {
  readonly main: string;
  readonly isSingle: boolean;
  readonly #names: Set<string>;
  readonly #fallbacks: string[];
  readonly #separator: unknown;
  readonly #project: Project;

  constructor(project: Project, settings: Data) {
    const { catalogFiles, catalogs, config } = project;
    const resources = dataOf(settings.resources)[config.defaultLocale];
    const inFiles = catalogFiles.flatMap(({ namespace }) => namespace ?? []);
    const isNested =
      resources instanceof DataFile ||
      (config.messages.join().includes('{namespace}') === false &&
        Object.keys(dataOf(resources)).length > 1);
    const atTop = [...(catalogs.get(config.defaultLocale)?.keys() ?? [])].map(
      (key) => key.split('.')[0] as string,
    );
    const texts = (value: unknown): string[] =>
      [value].flat().filter((name) => typeof name === 'string');
    this.#names = new Set(inFiles.length > 0 || !isNested ? inFiles : atTop);
    this.isSingle = this.#names.size === 0;
    const listed = texts(settings.ns);
    const usual =
      listed.length > 0 && !listed.includes('translation')
        ? listed[0]
        : this.#names.has('common') && !this.#names.has('translation')
          ? 'common'
          : 'translation';
    this.main = texts(settings.defaultNS)[0] ?? (usual as string);
    this.#fallbacks = [...texts(settings.defaultNS).slice(1), ...texts(settings.fallbackNS)];
    this.#separator = settings.nsSeparator ?? ':';
    this.#project = project;
    const fileName = /([^/]+)\.\w+$/.exec(config.messages[0] ?? '')?.[1] ?? '';
    for (const name of this.isSingle ? [this.main, fileName, ...listed] : []) this.#names.add(name);
  }

  /** The parts of a key, joined as Glossa has it. */
  path(namespace: string | undefined, ...rest: (string | undefined)[]): string {
    return [this.isSingle ? '' : namespace, ...rest].filter(Boolean).join('.');
  }

  /** `cart:title` as its namespace and its key. Text with a colon in it is just a key. */
  split(text: string): [namespace: string | undefined, key: string] {
    const separator = this.#separator;
    const at = typeof separator === 'string' ? text.indexOf(separator) : -1;
    if (at < 0 || !this.#names.has(text.slice(0, at))) return [undefined, text];
    const rest = text.slice(at + (separator as string).length);
    return [text.slice(0, at), rest.replaceAll(separator as string, '.')];
  }

  /** Whether the default locale has a message at a path, or with `asGroup` one below it. */
  has(path: string, asGroup = false): boolean {
    const catalog = this.#project.catalogs.get(this.#project.config.defaultLocale) ?? new Map();
    return (
      catalog.has(path) ||
      (asGroup && [...catalog.keys()].some((key) => key.startsWith(`${path}.`)))
    );
  }

  /** The first of some namespaces, and then of the fallback ones, that has a key. */
  holderOf(key: string, namespaces: string[]): string | undefined {
    return [...namespaces, ...this.#fallbacks].find((name) => this.has(this.path(name, key), true));
  }

  /** Whether a computed key may be found in another namespace than it is looked for in. */
  hasFallbackFor(namespace: string): boolean {
    return !this.isSingle && this.#fallbacks.some((name) => name !== namespace);
  }
}
