/** Finds the supported locale that is this very tag, in any letter case and with `_` or `-`. */
export function findLocale<Supported extends string>(
  tag: string,
  supported: readonly Supported[],
): Supported | undefined {
  const position = (supported as readonly string[]).indexOf(tag);
  if (position >= 0) return supported[position];
  const spelling = tag.toLowerCase().replaceAll('_', '-');
  return supported.find((locale) => locale.toLowerCase().replaceAll('_', '-') === spelling);
}
