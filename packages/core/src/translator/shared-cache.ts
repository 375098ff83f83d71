import { remember } from '../remember.ts';
import type { TranslatorOptions } from '../types/options.ts';

type Tree = WeakMap<object, Tree>;

const root: Tree = new WeakMap();

/**
 * An object that is the same for all options that translate alike: equal settings and the very same
 * catalogs. Translators keep their messages in it; an adapter can tell by it that nothing changed.
 */
export const sharedCache = (options: TranslatorOptions): object => {
  // The way to the cache leads through each catalog in turn, so it is dropped with any of them.
  let tree = root;
  const settings = JSON.stringify(options, (name, value) => {
    if (!value || (name !== 'messages' && name !== 'interpolate')) return value;
    tree = remember(tree, value, () => new WeakMap());
  });
  return remember(
    remember<object, object>(tree, root, () => new Map()) as Map<string, object>,
    settings,
    () => Object.create(null),
  );
};
