import { isMember, type Node, propertyName } from '@glossa/compiler/internal';
import { type ChoicePart, parseParts, printMessage } from '@glossa/core/internal';
import { closest, findProperty } from '../../edit/nodes.ts';
import { shapeOf } from '../catalog-notes.ts';
import type { Site } from '../values.ts';
import type { Key, Translator } from './keys.ts';
import type { Rewrite } from './rewrite.ts';

/** A call of `t`, taken apart. */
export interface TranslationCall extends Site {
  translator: Translator;
  keys: Key[];
  options?: Node;
  /** The text to show where there is no message. */
  fallback?: Node;
}

const OPTION_ADVICE = new Map([
  [
    'lng',
    'For another locale, take a translator from (await i18n.load(locale)) or getTranslations({ locale }).',
  ],
  ['replace', 'Pass these values at the top of the second argument.'],
  ['joinArrays', 'Write t.raw(key).join(…).'],
  ['keyPrefix', 'Write the whole key.'],
  ['postProcess', 'Glossa has no post-processors. Change the text where it is shown.'],
  ['returnDetails', 't gives only the text.'],
  ['nsSeparator', 'Take it out: a colon means nothing in a key.'],
  ['keySeparator', 'Take it out: a key with dots is found as it is.'],
]);
export const PLURAL_FORM: RegExp = /_(zero|one|two|few|many|other|plural)$/;
/** The code of a key that ends in a form, as in `${unit}_one` or `item_${one ? 'one' : 'other'}`. */
const COMPUTED_FORM = /_(one|other)['"`]|_\$\{[^}]*['"]other['"]/;

/** What a message shows with no `context`. `delete_links` beside `delete` makes it a choice by one. */
function withoutVariants(text: string | undefined): string | undefined {
  if (!text?.startsWith('{context, select,') || !shapeOf(text)) return text;
  const [{ branches }, ...rest] = parseParts(text) as [ChoicePart, ...unknown[]];
  const plain = rest.length === 0 && new Map(branches).get('undefined');
  return plain ? printMessage(plain, { tags: true }) : text;
}

/** Lists what about a call would read differently. */
export function checkCall(rewrite: Rewrite, call: TranslationCall): void {
  const { migration, catalog } = rewrite;
  const { source, node, translator, keys, options, fallback } = call;
  const leave = (advice: string | undefined): void => {
    if (advice) migration.leave(call, advice);
  };
  for (const [name, advice] of OPTION_ADVICE)
    leave(findProperty(options, name) && `${name}: ${advice}`);
  const isDeferred = closest(node, ({ type }) => /Function|^PropertyDefinition/.test(type));
  if (translator.kind === 'global' && !isDeferred) {
    leave(
      'This runs before the messages have loaded. Move it into a function, or keep the key here and translate it where it is shown.',
    );
  }
  const mayBeText =
    options &&
    !options.properties &&
    !/(opt(ion)?|value|param|var(iable)?|arg|prop)s\b/i.test(source.text(options));
  const names =
    options?.properties?.flatMap((item) => (item.key && propertyName(item)) ?? []) ?? [];
  const isList = node.arguments[0]?.type === 'ArrayExpression';
  for (const key of keys) {
    const { path, namespace, isFixed } = key;
    const text = path && catalog.text(path);
    const mayHaveContext =
      names.includes('context') ||
      names.length < (options?.properties?.length ?? (options ? 1 : 0));
    const shape = shapeOf(mayHaveContext ? text : withoutVariants(text));
    if (path) rewrite.namedKeys.add(path);
    else rewrite.computesKeys = true;
    if (!(path && catalog.has(path)) && mayBeText && !fallback)
      leave('If the second argument is a default text, write t.has(key) ? t(key) : text.');
    if (!isFixed && namespace && catalog.hasFallbackFor(namespace)) {
      leave(
        'A computed key is no longer looked for in the fallback namespace. Check with t.has where it may be there.',
      );
    }
    if (!isFixed && COMPUTED_FORM.test(source.code.slice(key.node.start, key.node.end)))
      leave("Call the key without its ending, with a count: a plural's forms are no keys.");
    if (names.includes('returnObjects')) {
      const hasSyntax = path && catalog.textsFrom(`${path}.`).some((text) => /[{<]/.test(text));
      if (hasSyntax)
        leave('t.raw fills in no values and keeps no markup. Call t for each of these messages.');
    } else if (path && !catalog.has(path)) {
      if (fallback) rewrite.defaultedKeys.add(path);
      if (fallback || isList || catalog.isSourceText(key)) continue;
      rewrite.lackingKeys.add(path);
      leave(missingAdvice(rewrite, path, key.text));
    } else if (shape?.tags.size) {
      leave(
        `t drops the tags of "${path}" (${[...shape.tags].join(', ')}), which i18next kept. Write t.rich, or t.markup for HTML, with a function for each.`,
      );
    } else if (shape?.values.size !== 0 && closest(node, setsHtml))
      leave('t does not escape values. For HTML, write t.markup.');
  }
}

function missingAdvice(
  { catalog, project }: Rewrite,
  path: string,
  key: string,
): string | undefined {
  // A message that cannot be read is listed at its own line.
  if (project.problems.some(({ key }) => key === path)) return undefined;
  const plural = path.replace(PLURAL_FORM, '');
  if (catalog.has(plural)) return `Call "${plural}" with a count: a plural's forms are no keys.`;
  if (catalog.has(path, true)) return `"${path}" is a group. Write t.raw.`;
  const others = catalog.hasOpenDefault ? catalog.keysEndingIn(key) : [];
  if (others.length > 0)
    return `Its namespace was found at run time. Name the one that is meant: ${others.join(' or ')}.`;
  return `The source catalog has no "${path}", so the key shows, as it did before.`;
}

function setsHtml(node: Node): boolean {
  const target = node.type === 'AssignmentExpression' ? node.left : node;
  return (
    (target.type === 'Property' || (target !== node && isMember(target))) &&
    /^(__html|innerHTML)$/.test(propertyName(target) ?? '')
  );
}
