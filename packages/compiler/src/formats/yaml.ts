import type { Problem } from '../problem.ts';
import { extensionDialect } from './dialects/extension.ts';
import type { CatalogFormat } from './format.ts';
import { yamlLibrary } from './libraries.ts';
import { lineFinder } from './line-finder.ts';
import { isSameLanguage, knownLocale } from './normalize-locale.ts';
import { parseYamlTree } from './tree/parse-yaml-tree.ts';
import type { Group } from './tree/tree.ts';
import { LOCALE_ROOT, treeFile } from './tree/tree-file.ts';

/** YAML, with or without a locale root. */
export const yaml: CatalogFormat = {
  parse({ text }, context) {
    const tree = parseYamlTree(text, context.model?.text);
    const [only, second] = tree.root.members;
    // `de:` with nothing under it is a catalog that is still empty.
    if (only && !second && only.value.start === only.value.end) {
      const { start } = only.value;
      const empty: Group = { kind: 'map', members: [], start, end: start };
      if (isSameLanguage(only.name, context.locale)) only.value = empty;
    }
    const file = treeFile(text, tree, context, {
      reparse: parseYamlTree,
      dialect: extensionDialect(tree.root, context),
    });
    const problems: Problem[] = [...tree.problems, ...file.problems];
    if (only?.value.kind === 'map' && !second && !file.wrapper && knownLocale(only.name)) {
      const message = `every key is under "${only.name}", but the file is read as ${context.locale}; rename the root if it means the locale`;
      const line = lineFinder(text)(only.start);
      problems.push({ code: 'wrong-locale', severity: 'warning', message, line });
    }
    return { ...file, problems };
  },
  blank({ model, locale }) {
    const marker = model?.text.startsWith('---') ? '---\n' : '';
    const root = `${yamlLibrary().stringify(locale, { version: '1.1' }).trim()}:\n`;
    return model?.parsed.wrapper === LOCALE_ROOT ? marker + root : marker;
  },
};
