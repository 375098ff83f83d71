import type { ResolvedConfig } from '../project/project.ts';
import { listMatches } from '../site/language-script.ts';
import { builtImport, clientModule, hotImport, settingsCode } from './browser-code.ts';
import { ENTRY_ID } from './entry-module.ts';

export const STORE_ID = `${ENTRY_ID}/store`;
/** The options that cost code. The store's id ends in those that its importer may pass. */
const COSTLY_OPTIONS = ['detect', 'persist'];
/** What the stores share. */
export const APP_ID = `${STORE_ID}/app`;
/** In development, the messages that the app uses in a locale. */
export const USED_PREFIX = `${STORE_ID}/used/`;
/** Stands for the page's `[hashes, files]` until the chunks are known. */
export const MANIFEST = '__GLOSSA_MANIFEST__';
/** Where the message files are, from the chunk that has the store. */
export const MESSAGES_FOLDER = 'messages';

const quote = JSON.stringify;

/** The store's options, after those that the config sets. */
function withDefaults({ cookie }: ResolvedConfig): string {
  const cookieName = typeof cookie === 'object' ? cookie.name : cookie;
  return cookieName ? `{ cookieName: ${quote(cookieName)}, ...options }` : 'options';
}

/** Whether each use of the store's module in some code is a call that plainly lacks an option. */
export function lacksOption(code: string, name: string): boolean {
  const members = String.raw`(?:(?!${name}|\.\.\.|[{}]|[,{]\s*\[)[^[]|:\s*\[)*`;
  const rest = code
    .replace(/import\s*\{\s*createStore,?\s*\}\s*from\s*['"]virtual:glossa\/store['"]/, '')
    .replace(new RegExp(String.raw`\bcreateStore\(\s*(?:\)|\{${members}\},?\s*\))`, 'g'), '');
  return !/createStore|virtual:glossa\/store/.test(rest) && rest !== code;
}

/** The id of the store for a module with this code. */
export function storeIdFor(code: string): string {
  return [STORE_ID, ...COSTLY_OPTIONS.filter((name) => !lacksOption(code, name))].join('/');
}

/** The code of `virtual:glossa/store` in a browser. */
export function storeModule(config: ResolvedConfig, id: string): string {
  const matching = id.includes('/detect')
    ? '{ match: matchLocale, detect: detectLocale }'
    : `tableMatching(${quote(listMatches(config.locales))})`;
  const connect = id.endsWith(STORE_ID) ? 'connectDefaultStore' : 'connectStore';
  return `import { detectLocale, matchLocale } from '@glossa/core';
import { ${connect}, createChunkStore, tableMatching } from ${clientModule()};
import { app } from ${quote(APP_ID)};

export const createStore = (options) =>
  createChunkStore(app, ${matching}, ${connect}, ${withDefaults(config)});
`;
}

function appModule(config: ResolvedConfig, setUp: string, members: string): string {
  return `const locales = ${quote(config.locales)};
${settingsCode(config)}
${setUp}
export const app = {
  locales,
  defaultLocale: ${quote(config.defaultLocale)},
  settingsOf,
  gates: new Set(),
  ${members},
};
`;
}

/** The `ChunkedApp` of a build. `name` is the global that lazy chunks report to. */
export function builtApp(config: ResolvedConfig, name: string): string {
  const members = `running, importFile: ${builtImport(`./${MESSAGES_FOLDER}/`)}`;
  return `import { holdImports } from ${clientModule()};
${appModule(config, `const [hashes, running] = ${MANIFEST};`, members)}
holdImports(${quote(name)}, app, import.meta.url);
`;
}

/** The dev server makes no chunks, so one file has all that the app uses. */
export function hotApp(config: ResolvedConfig): string {
  const members = 'running: [0], importFile, onCreate: follow';
  return appModule(config, hotImport(USED_PREFIX, config.locales), members);
}

/** For servers, tests and libraries, which have no chunks that a page loads. */
export function wholeStore(config: ResolvedConfig): string {
  return `import { createBrowserStore } from '@glossa/core/browser';
import { i18n } from ${quote(ENTRY_ID)};

export function createStore(options) {
  const store = createBrowserStore(i18n, ${withDefaults(config)});
  if (typeof document !== 'undefined') globalThis[Symbol.for('glossa.source')] = store;
  return store;
}
`;
}
