/** The parts of a language tag, in lower case. */
export interface Subtags {
  language: string;
  script?: string | undefined;
  region?: string | undefined;
  /** Variants and private-use subtags, each with its leading hyphen; empty if there are none. */
  variants: string;
}

/** RFC 5646 asks for room for 35 characters; extensions make real tags longer. */
const LONGEST_TAG = 100;

const TAG =
  /^([a-z]{2,3})(?:-([a-z]{3}))?(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?((?:-[a-z\d]{2,8})*)(?:-[a-wyz\d](?:-[a-z\d]{2,8})+)*(-x(?:-[a-z\d]{1,8})+)?$/;

/** Gives the spellings of one tag (`pt_BR`, `PT-br`, `pt_BR.UTF-8`) a single form. */
function normalizeTag(tag: string): string {
  return tag
    .trim()
    .toLowerCase()
    .replace(/\.[\w-]+/, '')
    .replaceAll('_', '-');
}

/** Reads a BCP 47 tag, or the POSIX, Java or .NET spelling of one. Junk gives `undefined`. */
export function parseTag(tag: string): Subtags | undefined {
  if (tag.length > LONGEST_TAG) return undefined;
  const spelling = normalizeTag(tag)
    .replace(/^(\w+)(-\w+)?@lati?n$/, '$1-latn$2')
    .replace(/^(\w+)(-\w+)?@cyrillic$/, '$1-cyrl$2')
    .replace(/^(\w+)(?:(-\w+)|-)-#(\w{4})\b/, '$1-$3$2')
    .replace(/^zh-ch([st])$/, 'zh-han$1')
    .replace(/@.*/, '');
  const [, language, extended, script, region, variants = '', privateUse = ''] =
    TAG.exec(spelling) ?? [];
  if (!language) return undefined;
  return { language: extended ?? language, script, region, variants: variants + privateUse };
}
