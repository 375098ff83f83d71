import { ProjectError } from '@glossa/compiler';
import { isMember, isWrapper, type Node, nameOf } from '@glossa/compiler/internal';
import type { Source } from '../../edit/source.ts';
import { count } from '../../terminal.ts';
import { shapeOf } from '../catalog-notes.ts';
import { Unknown } from '../values.ts';
import { PLURAL_FORM } from './check-call.ts';
import { identify } from './identify.ts';
import type { Rewrite } from './rewrite.ts';

/** What has no value any more. A translator from a hook is Glossa's now, under the same name. */
const GONE = /^(i18n|i18n\.t|useTranslation(\(\))?|Trans|I18nextProvider|i18next:createInstance)$/;

/** Fewer missing keys than this are slips of the app's. More may be a missing catalog. */
const MANY_KEYS = 10;

const ADVICE: [RegExp, string][] = [
  [/\.(on|off)\b/, 'Use store.subscribe, which returns its undo, or an effect on useLocale().'],
  [
    /\.(addResource|removeResource)/,
    'Put these messages into the catalogs, or see addMessages in docs/reference/loading.md.',
  ],
  [/\.(languages|options)\b/, "Take locales and defaultLocale from Glossa's config."],
  [
    /\.getFixedT/,
    'Write await getTranslations({ locale, namespace }) in Next, or else await i18n.load(locale) (docs/reference/loading.md).',
  ],
  [/\.(getResource|store|getDataByLanguage)/, 'Read messages with t.raw(key).'],
  [
    /\.(language|resolvedLanguage|dir)\b/,
    'Use useLocale() in a component, or await getLocale() on the server.',
  ],
  [/\.changeLanguage/, 'Use useSetLocale() in Next, or else store.setLocale(locale).'],
  [/\.t\b/, 'Pass a translator from useTranslations().'],
  [/\.(init|use)\b|Provider/, 'Render under <TranslationProvider locale messages> instead.'],
  [/^Trans/, 'Use <Message id values>, or t.rich.'],
  [/^useTranslation$/, 'Use useTranslations.'],
  [
    /^/,
    'Glossa has no instance. Pass what is needed of it: a translator, the locale or the store.',
  ],
];

/** Lists each use of i18next that no rule has dealt with, and deals with keys that still name a namespace. */
export function listLeftovers(rewrite: Rewrite, source: Source): void {
  const { migration, handled } = rewrite;
  for (const node of source.nodes) {
    if (
      !/^(Literal|(JSX)?Identifier)$/.test(node.type) ||
      handled.has(node) ||
      node.parent.type === 'TSPropertySignature' ||
      source.isRemoved(node)
    )
      continue;
    if (typeof node.value === 'string' && !migration.isTest(source))
      checkString(rewrite, source, node);
    const declared = source.declaration(node);
    const id = declared && declared !== node ? identify(migration, source, node) : '';
    if (!GONE.test(id)) continue;
    let use = node;
    while (
      !handled.has(use) &&
      (isWrapper(use.parent) ||
        use.parent.callee === use ||
        (isMember(use.parent) && use.parent.object === use))
    ) {
      use = use.parent;
    }
    const whole = identify(migration, source, use);
    if (
      handled.has(use) ||
      migration.sites.has(use) ||
      (id === 'useTranslation()' && !whole.startsWith('i18n'))
    )
      continue;
    migration.leaveIfKept(
      { source, node: use },
      ADVICE.find(([pattern]) => pattern.test(whole))?.[1] as string,
    );
  }
}

/**
 * A key such as `'cart:title'` or `'hour_one'` outside a call of `t`. From a table the first reaches
 * `t` through `fullKey`.
 */
function checkString({ migration, catalog }: Rewrite, source: Source, node: Node): void {
  const [namespace, key] = catalog.split(nameOf(node));
  const path = catalog.path(namespace, key);
  const plural = key.replace(PLURAL_FORM, '');
  const isPlural = (found: string): boolean => !!catalog.text(found)?.includes(', plural,');
  if (
    plural !== key &&
    catalog.keysEndingIn(plural).some(isPlural) &&
    !catalog.keysEndingIn(key)[0]
  ) {
    migration.leave(
      { source, node },
      `If this is a key, call "${plural}" with a count: a plural's forms are no keys.`,
    );
  }
  if (!namespace || !catalog.has(path)) return;
  const { callee, arguments: args } = node.parent;
  if (catalog.isSingle) source.replace(node, source.quote(path));
  else if (args?.[0] === node && migration.value(source, callee) instanceof Unknown) {
    migration.leave(
      { source, node },
      `If ${source.text(callee)} is a translator, write ${source.quote(path)}, for one from useTranslations() with no namespace.`,
    );
  }
}

/** A computed key may reach a message with tags, which i18next's `t` kept. */
export function noteTaggedMessages({ migration, catalog, namedKeys, computesKeys }: Rewrite): void {
  const tagged = catalog.keys.filter(
    (key) => !namedKeys.has(key) && shapeOf(catalog.text(key))?.tags.size,
  );
  if (!computesKeys || tagged.length === 0 || migration.isResumed) return;
  const shown = tagged.slice(0, 5).join(', ') + (tagged.length > 5 ? ', …' : '');
  migration.changes.leave(
    migration.configPath,
    `No call names ${count(tagged.length, 'message')} with tags (${shown}). Where a computed key reaches one, t drops its tags: write t.rich.`,
  );
}

/** A default text hides that a catalog was not found, and with it all its translations. */
export function noteDefaultedKeys({ migration, defaultedKeys }: Rewrite): void {
  if (defaultedKeys.size < MANY_KEYS) return;
  const [first] = defaultedKeys;
  migration.changes.leave(
    migration.configPath,
    `The catalogs lack ${defaultedKeys.size} keys that have a default text, such as "${first}", which now shows in every locale. If other files translate them, add those to "messages".`,
  );
}

/** Stops where the catalogs that were found cannot be the ones that the code reads. */
export function assertKeysFound({ migration, namedKeys, lackingKeys, project }: Rewrite): void {
  if (lackingKeys.size < MANY_KEYS || lackingKeys.size < namedKeys.size / 2) return;
  const { changes, configPath } = migration;
  const [first] = lackingKeys;
  const advice = changes.exists(configPath)
    ? `Mend "messages" in ${changes.shown(configPath)}, or delete that file to have them detected.`
    : "Name the right catalogs, as in --messages 'locales/{locale}/{namespace}.json'.";
  throw new ProjectError(
    `${project.config.messages.join(', ')} lacks ${lackingKeys.size} of the ${namedKeys.size} keys that the code names, such as "${first}". Nothing was changed. ${advice}`,
  );
}
