import { type App, byLocale, LOCALES, type Message, type Namespace } from './content.ts';
import { type Files, filesOf } from './setup.ts';

const namespacesOf = ({ nav, pages }: App): Namespace[] => [nav, ...pages];

function toIcu({ text, one }: Message, locale: string): string {
  const other = text[locale] as string;
  if (!one) return other;
  const [start, singular] = (one[locale] as string).split('{count}');
  return `${start}{count, plural, one {#${singular}} other {#${other.split('{count}')[1]}}}`;
}

/** A namespace's messages in ICU syntax, by key. */
export const icuMessages = ({ messages }: Namespace, locale: string): Record<string, string> =>
  Object.fromEntries(messages.map((message) => [message.key, toIcu(message, locale)]));

type Convert = (namespace: Namespace, locale: string) => object;

/** A file for each locale. */
export const wholeCatalogs = (app: App, convert: Convert = icuMessages): Files =>
  filesOf(LOCALES, (locale) => ({
    [`messages/${locale}.json`]: Object.fromEntries(
      namespacesOf(app).map((namespace) => [namespace.name, convert(namespace, locale)]),
    ),
  }));

/** A file for each locale and namespace. */
export const splitCatalogs = (app: App, convert: Convert): Files =>
  filesOf(LOCALES, (locale) =>
    filesOf(namespacesOf(app), (namespace) => ({
      [`messages/${locale}/${namespace.name}.json`]: convert(namespace, locale),
    })),
  );

export function glossaProject(
  app: App,
  paths: 'translated' | 'prefixed',
  moreRoutes: object = {},
): Files {
  const routes = {
    ...Object.fromEntries(app.pages.slice(1).map((page) => [page.name, page.paths])),
    ...moreRoutes,
  };
  const config = {
    locales: LOCALES,
    defaultLocale: 'en',
    ...(paths === 'translated' && { routes }),
  };
  return { 'glossa.config.js': `export default ${JSON.stringify(config)};`, ...wholeCatalogs(app) };
}

/** Its plugin is read from the disk, where the guide has a CDN's address. */
export function paraglideProject(app: App, locales: string[] = LOCALES): Files {
  const flat = (locale: string): string[][] =>
    namespacesOf(app).flatMap(({ name, messages }) =>
      messages.map((message) => [`${name}_${message.key.toLowerCase()}`, toIcu(message, locale)]),
    );
  return {
    'project.inlang/settings.json': {
      baseLocale: 'en',
      locales,
      modules: ['./../node_modules/@inlang/plugin-icu1/dist/index.js'],
      'plugin.inlang.icu-messageformat-1': { pathPattern: './messages/{locale}.json' },
    },
    ...filesOf(locales, (locale) => ({
      [`messages/${locale}.json`]: Object.fromEntries(flat(locale)),
    })),
  };
}

function toIntlayer({ text, one, value }: Message): string {
  const quote = (source = ''): string => JSON.stringify(source.replace(/\{\w+\}/, '{$&}'));
  const translations = Object.entries(
    byLocale((locale) =>
      one
        ? `plural({ one: ${quote(one[locale])}, other: ${quote(text[locale])} })`
        : quote(text[locale]),
    ),
  );
  const node = `t({ ${translations.map((entry) => entry.join(': '))} })`;
  return value === 'name' ? `insert(${node})` : node;
}

/** A dictionary for each namespace, with both options that shrink them turned on. */
export function intlayerProject(app: App, importMode: 'static' | 'dynamic'): Files {
  const config = {
    internationalization: { locales: LOCALES, defaultLocale: 'en' },
    dictionary: { importMode },
    build: { minify: true, purge: true },
    editor: { enabled: false },
  };
  return {
    'intlayer.config.mjs': `export default ${JSON.stringify(config)};`,
    ...filesOf(namespacesOf(app), ({ name, messages }) => ({
      [`src/${name}.content.mjs`]: `import { insert, plural, t } from 'intlayer';
export default { key: '${name}', content: {
${messages.map((message) => `${message.key}: ${toIntlayer(message)}`).join(',\n')}
} };`,
    })),
  };
}
