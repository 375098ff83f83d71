import { join } from 'node:path';
import { addCatalog } from '@glossa/compiler/internal';
import { keepSpelling } from '../../init/locale-names.ts';
import { findScript } from '../../setup/add-plugin.ts';
import { type Base, openCatalogs } from '../carry-config.ts';
import { hasEmptyTranslations } from '../catalog-notes.ts';
import { hasLocaleFolder } from '../locale-folder.ts';
import type { Migration } from '../migration.ts';
import { type Data, dataOf, findUnknown, isData, Opaque, type Site } from '../values.ts';
import { identify } from './identify.ts';
import { planCatalogs } from './resources.ts';
import type { Rewrite } from './rewrite.ts';

/** The options that change what is shown and have no counterpart, with what to do. */
const UNSUPPORTED = new Map([
  [
    'interpolation.prefix',
    'Glossa reads only {{name}}. Change the placeholders, or set "syntax" (docs/reference/syntaxes.md).',
  ],
  [
    'interpolation.format',
    'Declare each format with defineFormatters (docs/reference/messages.md).',
  ],
  [
    'interpolation.defaultVariables',
    'Glossa has no default values. Pass them where they are used.',
  ],
  ['react.nsMode', "A computed key is looked for only in its hook's first namespace now."],
  ['pluralSeparator', 'Glossa reads plurals after "_" and "#" only.'],
  ['contextSeparator', 'Glossa reads contexts after "_" only.'],
  [
    'postProcess',
    'Glossa has no post-processors. Use a named formatter, or change the text where it is shown.',
  ],
  ['parseMissingKeyHandler', "Give a provider's missingText instead."],
  ['missingKeyHandler', 'Use onError, or "glossa check", to find missing keys.'],
  ['returnObjects', 'Write t.raw(key) where a key names a group and is computed.'],
  ['joinArrays', 'Write t.raw(key).join(…) where a key names a list.'],
]);

/** Plugins that other rules carry over or list. */
const KNOWN_PLUGIN =
  /initReactI18next|browser-languagedetector|i18next-[\w-]*(backend|icu)|locize|phrase|tolgee|crowdin|own:(formatter|3rdParty)/;

/** How the app starts i18next. */
export interface SetUp {
  inits: Site[];
  settings: Data;
  /** The ids of what it gives to `use`. */
  plugins: string[];
  /** The names of those among them that no rule carries over. */
  dropped: string[];
}

export function readSetUp(migration: Migration): SetUp {
  const calls = migration.find('CallExpression').filter(({ source }) => !migration.isTest(source));
  const named = (pattern: RegExp): Site[] =>
    calls.filter(({ source, node }) => pattern.test(identify(migration, source, node.callee)));
  const given = named(/^i18n\.init$|createInstance$/).map(({ source, node }) =>
    dataOf(migration.value(source, node.arguments[0])),
  );
  const path = findScript(migration.changes, 'next-i18next.config');
  const source = path && migration.open(path);
  if (source) {
    const config = dataOf(migration.evaluator.exported(source, 'default'));
    given.push({ defaultNS: 'common', fallbackLng: dataOf(config.i18n).defaultLocale, ...config });
  }
  const settings: Data = {};
  for (const [name, value] of given.flatMap(Object.entries)) {
    if (settings[name] === undefined || settings[name] instanceof Opaque) settings[name] = value;
  }
  const used = named(/^i18n\.use$/).flatMap(({ source, node }) =>
    node.arguments.map((plugin) => ({ source, node: plugin })),
  );
  const plugins = used.map(({ source, node }) => migration.id(source, node));
  const dropped = used.flatMap(({ source, node }, index) => {
    const { type } = dataOf(migration.value(source, node));
    if (KNOWN_PLUGIN.test(`${plugins[index]} ${typeof type === 'string' ? `own:${type}` : ''}`))
      return [];
    return typeof type === 'string' ? `Your ${type}` : source.text(node).replace(/\(.*/s, '');
  });
  return { inits: named(/^i18n\.init$/), settings, plugins, dropped };
}

/** Finds the catalogs, and carries i18next's options into the config. */
export async function carrySettings(
  migration: Migration,
  { inits, settings, plugins, dropped }: SetUp,
): Promise<Base> {
  const { changes, app } = migration;
  const known = (value: unknown): string[] | undefined =>
    findUnknown(value) || !value
      ? undefined
      : ([value]
          .flat()
          .filter(
            (name) => typeof name === 'string' && name !== 'cimode' && name !== 'dev',
          ) as string[]);
  const { fallbackLng, resources } = settings;
  const chain = known(
    isData(fallbackLng) && !Array.isArray(fallbackLng) ? fallbackLng.default : fallbackLng,
  );
  // Other locales may be loaded later.
  const isWhole =
    !plugins.some((id) => /backend/.test(id)) &&
    !migration.sources.some(
      (source) => !migration.isTest(source) && /\.addResource/.test(source.code),
    );
  const listed =
    known(settings.supportedLngs) ??
    (isData(resources) && !('...' in resources) && isWhole ? Object.keys(resources) : undefined);
  let inline: [string, Data][] = [];
  const isIcu = plugins.some((id) => id.startsWith('i18next-icu'));
  const defaultLocale = chain?.at(-1) ?? listed?.find((name) => /^en(-US)?$/.test(name));

  const base = await openCatalogs(
    migration,
    {
      locales: listed,
      defaultLocale,
      syntax: isIcu ? 'icu' : 'i18next',
    },
    async (plan) => {
      inline = await planCatalogs(
        migration,
        plan,
        isWhole || !plan.hasCatalogs ? resources : undefined,
      );
    },
  );
  const tagOf = (name: string): string =>
    [...base.otherNames].find(([, other]) => other === name)?.[0] ?? keepSpelling(name) ?? name;
  // The code's names for the locales need not be those of their files.
  if (listed) {
    base.otherNames = new Map(
      listed.flatMap((name) => (tagOf(name) === name ? [] : [[tagOf(name), name]])),
    );
  }
  for (const [name, messages] of inline) {
    const file = base.config.messages.replace('{locale}', tagOf(name));
    changes.write(file, `${JSON.stringify(messages, null, app.style.indent)}\n`);
    base.project = addCatalog(base.project, {
      locale: tagOf(name),
      messages,
      file: join(app.folder, file),
    });
  }
  if (migration.isResumed) return base;

  const isListed = (name: string): boolean => base.config.locales.includes(tagOf(name));
  if (fallbackLng === false) migration.set('fallbacks', false);
  else if (Array.isArray(fallbackLng) && chain && chain.length > 1)
    migration.set('fallbacks', chain.map(tagOf));
  else if (isData(fallbackLng) && !Array.isArray(fallbackLng)) {
    const own = Object.entries(fallbackLng).filter(([name]) => isListed(name));
    if (own.length > 0)
      migration.set(
        'fallbacks',
        Object.fromEntries(
          own.map(([name, list]) => [
            tagOf(name),
            known(list)?.filter(isListed).map(tagOf) ?? list,
          ]),
        ),
      );
  }
  if (settings.returnEmptyString !== false && hasEmptyTranslations(base.project))
    migration.set('keepEmpty', true);
  // Typed keys would make an error of each key that the app computes.
  if (
    !migration.sources.some(({ code }) =>
      /interface CustomTypeOptions\b[\s\S]*\bresources\b/.test(code),
    )
  )
    migration.set('types', false);

  const leave = (advice: string): void =>
    inits[0]
      ? inits[0].source.leave(inits[0].node, advice)
      : changes.leave(migration.configPath, advice);
  for (const [path, advice] of UNSUPPORTED) {
    if (path.split('.').reduce((value: unknown, name) => dataOf(value)[name], settings))
      leave(`${path}: ${advice}`);
  }
  for (const name of new Set(dropped))
    leave(
      `${name} was a plugin of i18next's, and no longer runs. See docs/reference/loading.md for a loader or a detector of your own.`,
    );
  if (typeof settings.keySeparator === 'string' && settings.keySeparator !== '.')
    leave('keySeparator: write the keys with dots.');
  if (!fallbackLng && fallbackLng !== false)
    leave(`A missing translation shows the ${base.config.defaultLocale} text now, not its key.`);
  if (inits[0] && dataOf(settings.interpolation).escapeValue !== false)
    leave('t no longer escapes values, as React does that: "&" shows where "&amp;" did.');
  if ('...' in settings)
    leave(
      "Some of i18next's options are only known at run time. Compare them with Glossa's config.",
    );
  const backend = dataOf(settings.backend).loadPath;
  if (
    /^(https?:)?\/\//.test(String(backend)) ||
    plugins.some((id) => /locize|phrase|tolgee|crowdin/.test(id))
  ) {
    leave(
      "The messages came from a service, and now come from the config's catalogs. To go on fetching them, see docs/reference/loading.md.",
    );
  }
  return base;
}

/** Has Next's plugin find the locale where the app did, as far as the code tells. */
export function carryNextSettings(
  { migration, otherNames }: Rewrite,
  { settings, plugins }: SetUp,
): void {
  const { changes, configPath } = migration;
  const router = migration
    .find('CallExpression')
    .find(
      ({ source, node }) => migration.id(source, node.callee) === 'next-i18n-router:i18nRouter',
    );
  if (router) {
    const options = dataOf(migration.value(router.source, router.node.arguments[1]));
    const { noPrefix, prefixDefault, localeCookie = 'NEXT_LOCALE' } = options;
    migration.set('prefix', noPrefix ? 'never' : prefixDefault ? undefined : 'as-needed');
    migration.set('cookie', localeCookie);
  } else if (plugins.some((id) => /languagedetector/i.test(id)))
    migration.set('cookie', dataOf(settings.detection).lookupCookie ?? 'i18next');
  if (hasLocaleFolder(migration)) {
    const names = [...otherNames].map(([tag, name]) => `${tag} (was ${name})`).join(', ');
    if (names)
      changes.leave(configPath, `The URLs and params.locale have language tags now: ${names}.`);
    return;
  }
  migration.set('prefix', 'never');
  migration.later.push(() => {
    if (findScript(changes, 'glossa.request', 'src/glossa.request')) return;
    changes.leave(
      configPath,
      "The locale is now the cookie's, or else the browser's. If the app found it elsewhere, return it from glossa.request.ts (docs/reference/next.md).",
    );
  });
}
