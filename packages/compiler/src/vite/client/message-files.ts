import type { GlossaError, Messages, TranslatorOptions } from '@glossa/core';

type Group = Record<string, unknown>;

/** A catalog for the file's own locale, and one for each that it borrows from. */
export type MessageFile = Record<string, Group>;

/** `failures` counts the earlier attempts at this file. */
export type ImportFile = (locale: string, file: number, failures: number) => Promise<MessageFile>;

export type Settings = Omit<TranslatorOptions, 'locale' | 'messages'>;

/** The message files that a page has, by locale. */
export interface MessageFiles {
  has(locale: string, files: readonly number[]): boolean;
  /** Fetches what is lacking, and tells whether all is there. A failure goes to `onError`. */
  load(locale: string, files: readonly number[]): Promise<boolean>;
  add(locale: string, file: number, content: MessageFile): void;
  states: Map<string, LocaleState>;
  /** They stay the same as files arrive, so that a lazy chunk renders nothing else again. */
  options(locale: string): TranslatorOptions;
}

interface LocaleState {
  catalogs: MessageFile;
  loaded: Set<number>;
  requests: Promise<void>[];
  failures: number[];
  options?: TranslatorOptions | undefined;
}

/** The pauses before the second and the third attempt, in milliseconds. */
const PAUSES = [300, 1500];

const isGroup = (value: unknown): value is Group =>
  !!value && typeof value === 'object' && !('$g' in value);

/** Of two parts of a group, the larger sets the order and says whether it is a list. */
function merge(target: Group, source: Group): Group {
  for (const [name, added] of Object.entries(source)) {
    const had = Object.hasOwn(target, name) ? target[name] : undefined;
    let value = added ?? had;
    if (isGroup(had) && isGroup(added)) {
      const isLarger = Object.keys(added).length > Object.keys(had).length;
      value = isLarger ? merge(added, had) : merge(had, added);
    }
    // An assignment would take `__proto__` for the prototype.
    const member = { value, enumerable: true, configurable: true };
    Object.defineProperty(target, name, member);
  }
  return target;
}

/** Repeats a `load` that nobody else could: a lazy component keeps its first failure for good. */
export async function insist(load: () => Promise<boolean>): Promise<void> {
  for (let attempt = 0; !(await load()); attempt++) {
    if (!PAUSES[attempt]) throw loadError('Could not load the messages of this page.');
    await new Promise((resume) => setTimeout(resume, PAUSES[attempt]));
  }
}

const loadError = (message: string, details?: object): GlossaError =>
  Object.assign(Error(message), details, { code: 'load-failed' as const });

export function createMessageFiles(
  settingsOf: (locale: string) => Settings,
  importFile: ImportFile,
): MessageFiles {
  const states = new Map<string, LocaleState>();

  function stateOf(locale: string): LocaleState {
    const state = states.get(locale) ?? {
      catalogs: { [locale]: {} },
      loaded: new Set(),
      requests: [],
      failures: [],
    };
    states.set(locale, state);
    return state;
  }

  function add(locale: string, file: number, content: MessageFile): void {
    const state = stateOf(locale);
    for (const [owner, messages] of Object.entries(content)) {
      if (!state.catalogs[owner]) state.options = undefined;
      state.catalogs[owner] = merge(state.catalogs[owner] ?? {}, messages);
    }
    state.loaded.add(file);
  }

  async function request(locale: string, file: number): Promise<void> {
    const { requests, failures } = stateOf(locale);
    const count = failures[file] ?? 0;
    try {
      add(locale, file, await importFile(locale, file, count));
    } catch (cause) {
      failures[file] = count + 1;
      delete requests[file];
      const error = loadError(`Could not load messages for ${locale}: ${cause}`, { locale, cause });
      (settingsOf(locale).onError ?? console.error)(error);
    }
  }

  const has: MessageFiles['has'] = (locale, files) =>
    files.every((file) => stateOf(locale).loaded.has(file));

  return {
    states,
    add,
    has,
    async load(locale, files) {
      const { loaded, requests } = stateOf(locale);
      const lacking = files.filter((file) => !loaded.has(file));
      for (const file of lacking) requests[file] ??= request(locale, file);
      await Promise.all(lacking.map((file) => requests[file]));
      return has(locale, files);
    },
    options(locale) {
      const state = stateOf(locale);
      const [own, ...fallbacks] = Object.entries(state.catalogs).map(([owner, messages]) => ({
        locale: owner,
        messages: messages as Messages,
      }));
      state.options ??= { ...settingsOf(locale), ...own, fallbacks } as TranslatorOptions;
      return state.options;
    },
  };
}

/** For a hot update: swaps the files that are there for their new versions. */
export function replaceFiles(
  { states, add }: MessageFiles,
  locale: string,
  contents: MessageFile[],
): void {
  const loaded = states.get(locale)?.loaded ?? [];
  states.delete(locale);
  for (const file of loaded) add(locale, file, contents[file] ?? {});
}
