import type { ConvertOptions } from './entries.ts';
import type { Grouping } from './group-plurals.ts';
import { hasOwnText, hasText, type Layout, layOut } from './layout.ts';

/** Finds the catalog that has a key, among one's own and those that it may refer to. */
export interface CatalogFinder {
  /** For `$t(reference)` in a message of `from`. */
  find(from: Layout, reference: string): { layout: Layout; key: string } | undefined;
  /** The other locale's catalog that answers for a key of one's own namespace. */
  findFallback(key: string): Layout | undefined;
  /** Tells a catalog from the others in errors. */
  nameOf(layout: Layout): string;
}

type Reference = NonNullable<ConvertOptions['references']>[number];

const DEFAULT_NAMESPACE = 'translation';

/** Each of a locale's files may refer to all the others, and must not group them anew. */
const layouts = new WeakMap<Reference, { settings: string; layout: Layout }>();

export function createCatalogFinder(
  own: Layout,
  grouping: Grouping,
  { references = [], contexts }: ConvertOptions,
): CatalogFinder {
  const positions = new Map<Layout, number>();
  const settings = `${grouping.syntax} ${grouping.locale} ${contexts}`;
  const namespaceOf = ({ namespace }: Pick<Layout, 'namespace'>): string =>
    namespace ?? DEFAULT_NAMESPACE;
  const counterparts = references.filter((other) => namespaceOf(other) === namespaceOf(own));

  function layoutOf(reference: Reference): Layout {
    let known = layouts.get(reference);
    if (known?.settings !== settings) {
      const layout = layOut(reference.entries, { ...grouping, sourceKeys: undefined }, contexts);
      known = { settings, layout: { ...layout, namespace: reference.namespace } };
      layouts.set(reference, known);
    }
    if (!positions.has(known.layout)) positions.set(known.layout, positions.size);
    return known.layout;
  }

  function search(key: string, namespace?: string): { layout: Layout; key: string } | undefined {
    const isWanted = (catalog: Pick<Layout, 'namespace'>): boolean =>
      namespace === undefined || namespaceOf(catalog) === namespace;
    if (isWanted(own) && hasText(own, key)) return { layout: own, key };
    const found = references.find((other) => isWanted(other) && hasText(layoutOf(other), key));
    return found && { layout: layoutOf(found), key };
  }

  return {
    find(from, reference) {
      if (hasText(from, reference)) return { layout: from, key: reference };
      const colon = reference.indexOf(':');
      const namespace = colon > 0 ? reference.slice(0, colon) : namespaceOf(from);
      // After the namespace itself come a group of its name, and i18next's fallback namespaces.
      return search(reference.slice(colon + 1), namespace) ?? search(reference.replace(':', '.'));
    },
    findFallback(key) {
      const found =
        counterparts.find((other) => hasOwnText(layoutOf(other), key)) ??
        counterparts.find((other) => hasText(layoutOf(other), key));
      return found?.isFallback ? layoutOf(found) : undefined;
    },
    nameOf: (layout) =>
      positions.has(layout) ? ` (${layout.namespace ?? 'fallback'} ${positions.get(layout)})` : '',
  };
}
