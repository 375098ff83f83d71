import { isMessage } from '../catalog/lookup.ts';
import { nest } from '../catalog/nest.ts';
import { fallbackChain } from '../locale/fallback-chain.ts';
import { findLocale } from '../locale/find-locale.ts';
import type { Messages } from '../types/catalog.ts';
import type { AnySpec } from '../types/message.ts';
import type { MessageGroup, Register, TranslatorOptions } from '../types/options.ts';
import type { WrittenGroup } from './define-messages.ts';
import { sourceLocale } from './source-locale.ts';

type KeysOf<File> = {
  [Name in keyof File & string]: File[Name][keyof File[Name]] extends string | null
    ? Name
    : `${Name}.${KeysOf<File[Name]>}`;
}[keyof File & string];

type Namespaces = Register extends { namespaces: infer All } ? All : object;

/** The generated namespaces that have just these keys. */
type NamesWith<Keys, All = Namespaces> = {
  [Name in keyof All]: [keyof All[Name], Keys] extends [Keys, keyof All[Name]] ? Name : never;
}[keyof All];

type IfSingle<Name, Each = Name> = Each extends unknown
  ? [Name] extends [Each]
    ? Each
    : never
  : never;

/** TypeScript knows the keys of a JSON file but not its text, so values come from `glossa.d.ts`. */
type FileSchema<Keys extends string, Name> = [Name] extends [never]
  ? Record<Keys, AnySpec>
  : Name extends keyof Namespaces
    ? Namespaces[Name]
    : Record<Keys, AnySpec>;

/**
 * Makes a namespace of an imported `*.i18n.json` file, which is shaped key → locale → text. The
 * build plugins fill in `namespace` from the file's name.
 *
 * @example
 * import file from './Cart.i18n.json';
 * const t = useTranslations(colocated(file));
 */
export function colocated<File extends object, const Name extends string = never>(
  file: File,
  namespace?: Name,
): MessageGroup<
  FileSchema<KeysOf<File>, [Name] extends [never] ? IfSingle<NamesWith<KeysOf<File>>> : Name>
>;
export function colocated(file: object, namespace = 'colocated'): MessageGroup {
  // It may be called during a render, and a new group each time would make a new translator.
  groups ??= new WeakMap();
  const known = groups.get(file);
  const group = known?.[0] === namespace ? known[1] : createGroup(file, namespace);
  groups.set(file, [namespace, group]);
  return group;
}

let groups: WeakMap<object, [namespace: string, group: MessageGroup]> | undefined;

function createGroup(file: object, namespace: string): WrittenGroup {
  const written: Record<string, null> = Object.create(null);
  const entries = new Map<string, [string, unknown][]>();
  const visit = (group: object, path: string): void => {
    const members = Object.entries(group);
    if (path && members.every(([, text]) => !text || isMessage(text))) written[path] = null;
    for (const [name, member] of members) {
      if (isMessage(member)) {
        if (!entries.has(name)) entries.set(name, []);
        if (path) entries.get(name)?.push([`${namespace}.${path}`, member]);
      } else if (member) visit(member, path ? `${path}.${name}` : name);
    }
  };
  visit(file, '');
  const locales = [...entries.keys()].filter((name) => entries.get(name)?.length);
  const catalogs = new Map<string | undefined, Messages>(
    locales.map((name) => [name, nest(Object.fromEntries(entries.get(name) ?? []))]),
  );

  function extend(options: TranslatorOptions): TranslatorOptions {
    const { locale, fallbacks = [] } = options;
    const order = new Set<string>([
      ...fallbackChain(locale, { locales, defaultLocale: locale }),
      ...fallbacks.map((fallback) => fallback.locale),
      sourceLocale(undefined, options),
      ...locales.slice(0, 1),
    ]);
    // The file's German must come before the catalogs' English, so it cannot simply go last.
    const layers = [...order].flatMap((name) => {
      const messages = catalogs.get(findLocale(name, locales));
      const own = messages ? [{ locale: name.replace(/_/g, '-'), messages }] : [];
      return [...fallbacks.filter((fallback) => fallback.locale === name), ...own];
    });
    return { ...options, namespace, fallbacks: layers } as TranslatorOptions;
  }

  return { written, extend };
}
