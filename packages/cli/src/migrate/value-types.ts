import type { Project } from '@glossa/compiler';
import { isMember, type Node, propertyName, unwrap } from '@glossa/compiler/internal';
import { hasDefault } from '@glossa/core/internal';
import { field } from '../edit/nodes.ts';
import type { Source } from '../edit/source.ts';
import { shapeOf, sourceText } from './catalog-notes.ts';
import type { Migration } from './migration.ts';
import type { Site } from './values.ts';

/** How the libraries' users spell "any key of a namespace". */
const ALL_KEYS =
  /\b(ParseKeys|TFuncKey|MessageKeys|NestedKeyOf)\b|keyof (Intl)?Messages\b|Parameters<[^;]*(typeof t\b|Translat|TFunction)[^;]*>\[0\]/;

/** Glossa's types check a message's values, which the libraries' mostly did not. */
export class ValueTypes {
  readonly #migration: Migration;
  readonly #project: Project;
  /** The app's types that are all keys, and the properties and variables that are declared so. */
  readonly #wide = new Set<string>();
  /** The keys of the messages that have values. */
  readonly #withValues: string[] = [];

  constructor(migration: Migration, project: Project) {
    this.#migration = migration;
    this.#project = project;
    if (migration.settings.types === false || migration.isResumed) return;
    for (const key of project.catalogs.get(project.config.defaultLocale)?.keys() ?? [])
      if (shapeOf(sourceText(project, key))?.values.size) this.#withValues.push(key);
    const declarations = [
      ...migration.find('TSTypeAliasDeclaration'),
      ...migration
        .find('TSTypeAnnotation')
        .map(({ source, node }) => ({ source, node: node.parent })),
    ];
    for (let size = -1; size < this.#wide.size; ) {
      size = this.#wide.size;
      for (const { source, node } of declarations) {
        const { name } = node.id ?? node.key ?? node;
        if (typeof name === 'string' && this.#isWide(source, node)) this.#wide.add(name);
      }
    }
  }

  #isWide({ code }: Source, typed: Node): boolean {
    const type = field<Node | null>(typed, 'typeAnnotation');
    const text = type ? code.slice(type.start, type.end) : '';
    // An object's type only has a member of that type.
    if (/^:?\s*(\(|\{[^[]*:)/.test(text)) return false;
    return (
      ALL_KEYS.test(text) || (text.match(/\b[A-Z]\w+/g) ?? []).some((name) => this.#wide.has(name))
    );
  }

  /** A key that may be any of a namespace would need the values of all its messages, so it goes unchecked. */
  loosenKey({ source, node }: Site, namespace = ''): void {
    const [key, values] = node.arguments;
    if (!key || !source.isTyped || !this.#withValues.some((path) => path.startsWith(namespace)))
      return;
    const inner = unwrap(key);
    const name = isMember(inner) ? propertyName(inner) : inner.name;
    const isCast = key.type === 'TSAsExpression';
    if (isCast ? this.#isWide(source, key) : this.#wide.has(String(name)))
      source.wrap(key, '', values ? ' as any' : ' as never');
  }

  /** Lists a call whose values are not those of its message. */
  checkValues(
    { source, node }: Site,
    path: string,
    values: Node | undefined,
    ignored?: RegExp,
  ): void {
    const { settings, isResumed } = this.#migration;
    const shape = shapeOf(sourceText(this.#project, path));
    const items = values ? values.properties : [];
    if (
      !source.isTyped ||
      settings.types === false ||
      isResumed ||
      !shape ||
      !items?.every(({ key }) => key)
    )
      return;
    const given = items
      .map((item) => propertyName(item) ?? '')
      .filter((name) => !ignored?.test(name));
    const used = [...this.#project.catalogs.values()].flatMap((catalog) => [
      ...(shapeOf(String(catalog.get(path)?.message ?? ''))?.values.keys() ?? []),
    ]);
    const isGiven = (name: string): boolean =>
      given.some((own) => `${name}.`.startsWith(`${own}.`));
    const lacking = [...shape.values].flatMap(([name, { isShown }]) =>
      isShown && !isGiven(name) ? name : [],
    );
    const takesOptions = [...this.#project.catalogs.values()].some((catalog) => {
      const entry = catalog.get(path);
      return entry?.takesOptions || /, *format *,/.test(String(entry?.message));
    });
    const spare = given.filter(
      (own) =>
        !takesOptions &&
        !shape.tags.has(own) &&
        !used.some((name) => `${name}.`.startsWith(`${own}.`)),
    );
    // With a choice that has a default, as i18next's context gives, the types ask for less.
    if (lacking.length > 0 && !shape.choices.some(hasDefault))
      source.leave(node, `TypeScript will ask for ${lacking.join(', ')}, which "${path}" shows.`);
    if (spare.length > 0)
      source.leave(
        node,
        `TypeScript will refuse ${spare.join(', ')}, which "${path}" does not use.`,
      );
  }

  /** Lists the app's own types for `t` that let a message go without its values. */
  checkOwnTypes(source: Source): void {
    for (const node of source.nodes) {
      const [key, values] = node.type === 'TSFunctionType' ? node.params : [];
      if (key?.name !== 'key' || (values && !field(values, 'optional'))) continue;
      const names = [...source.code.slice(key.start, key.end).matchAll(/["'](.+?)["']/g)];
      const found = names.find(([, name]) =>
        this.#withValues.some((path) => `.${path}`.endsWith(`.${name}`)),
      );
      if (found) {
        source.leave(
          node,
          `If TypeScript refuses t as a function of this type, that lets ${found[0]} go without its values. Write TFunction<namespace>, from '@glossa/react'.`,
        );
      }
    }
  }
}
