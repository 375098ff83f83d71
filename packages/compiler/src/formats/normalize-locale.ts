const POSIX_SCRIPTS = new Map([
  ['latin', 'Latn'],
  ['cyrillic', 'Cyrl'],
]);

const LOCALE_NAME = /^([a-z]{2,3})((?:[-_][a-z\d]{1,8})*)(?:\.[\w-]+)?(?:@([a-z]+))?$/i;

/** Turns a name such as `pt_br`, `zh_Hans` or `sr_RS@latin` into a tag; `undefined` if it is none. */
export function normalizeLocale(name: string): string | undefined {
  const [, language, rest = '', modifier = ''] = LOCALE_NAME.exec(name.trim()) ?? [];
  if (!language) return undefined;
  const script = POSIX_SCRIPTS.get(modifier.toLowerCase());
  // Android writes regions as `pt-rBR`.
  const subtags = rest.replaceAll('_', '-').replace(/^-r([A-Z]{2})$/, '-$1');
  try {
    return Intl.getCanonicalLocales(language + (script ? `-${script}` : '') + subtags)[0];
  } catch {
    return undefined;
  }
}

/** Whether two names spell one locale. */
export function isSameLocale(first: string | undefined, second: string | undefined): boolean {
  if (first === undefined || second === undefined) return false;
  return (normalizeLocale(first) ?? first) === (normalizeLocale(second) ?? second);
}

/** Whether two names share a language, as `pt` and `pt_BR` do. */
export function isSameLanguage(first: string | undefined, second: string | undefined): boolean {
  return isSameLocale(first?.split(/[-_@]/)[0], second?.split(/[-_@]/)[0]);
}

/** The tag of a name whose language is in common use: `key` and `src` are merely well-formed. */
export function knownLocale(name: string): string | undefined {
  const tag = normalizeLocale(name);
  if (!tag) return undefined;
  const [written = ''] = name
    .trim()
    .toLowerCase()
    .split(/[-_.@]/);
  // Three-letter codes have aliases, which would make `nav` Navajo and `cat` Catalan.
  if (written.length > 2 && !tag.startsWith(written)) return undefined;
  return Intl.DateTimeFormat.supportedLocalesOf(tag).length > 0 ? tag : undefined;
}
