/** One form for `pt-BR`, `pt_BR` and `PT-br`. */
export function spellingOf(tag: string): string {
  return tag.toLowerCase().replaceAll('_', '-');
}

/** Finds the supported locale that is this very tag, in any letter case and with `_` or `-`. */
export function findLocale<Supported extends string>(
  tag: string,
  supported: readonly Supported[],
): Supported | undefined {
  const position = (supported as readonly string[]).indexOf(tag);
  if (position >= 0) return supported[position];
  const spelling = spellingOf(tag);
  return supported.find((locale) => spellingOf(locale) === spelling);
}
