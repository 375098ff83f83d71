interface Dialect {
  /** What it is called, and what to write instead. */
  name: string;
  advice: string;
  sign: RegExp;
}

const AS_PLURAL = 'write {count, plural, one {…} other {…}}';
const AS_VALUE = 'write values as {name}';
const WRITE_OUT = 'write the text out';

/** Each sign is a placeholder in another library, and unlikely as prose. The first match counts. */
const DIALECTS: Dialect[] = [
  {
    name: 'a Go template',
    advice: AS_VALUE,
    sign: /\{\{-?\s*(?:\.[A-Za-z]|(?:if|range|with|printf|template)\s)[^{}]{0,80}\}\}/,
  },
  { name: "Go's fmt", advice: AS_VALUE, sign: /%\[\d+\][a-z]|(?<![\w%])%[+#]?v\b(?!%)/ },
  { name: "Apple's stringsdict", advice: AS_PLURAL, sign: /%(?:\d\$)?#@\w+@/ },
  {
    name: "Apple's format",
    advice: `set syntax to "printf", or ${AS_VALUE}`,
    sign: /(?<![\d%])%(?:\d\$)?(?:@|ll[du]\b)/,
  },
  {
    name: "MediaWiki's syntax",
    advice: 'write an ICU plural or select',
    sign: /\{\{(?:PLURAL|GENDER|GRAMMAR):/i,
  },
  {
    name: 'a Handlebars block',
    advice: 'write an ICU select',
    sign: /\{\{[#^]\s*\w[^{}]{0,80}\}\}/,
  },
  { name: "Polyglot's plural", advice: AS_PLURAL, sign: /\S\s*\|{4}\s*\S/ },
  { name: "Laravel's plural", advice: AS_PLURAL, sign: /(?<![\w:]):count\b/ },
  { name: "i18next's interval plural", advice: AS_PLURAL, sign: /^\(\d+(?:-(?:\d+|inf))?\)\[/ },
  { name: "Java's choice format", advice: AS_PLURAL, sign: /\{\d+,\s*choice\s*,/ },
  {
    name: ".NET's format",
    advice: 'write {0, number} or {0, date}',
    sign: /\{\d+:[^{}\s][^{}]{0,30}\}/,
  },
  { name: "Android's reference", advice: WRITE_OUT, sign: /^@string\/\w+$/ },
  {
    name: "vue-i18n's linked message",
    advice: WRITE_OUT,
    sign: /(?<![A-Za-z\d])@(?:\.[a-z]+)?:(?:[\w.-]+|\([\w.-]+\)|\{[^{}]{1,80}\})/,
  },
  { name: "vue-i18n's literal", advice: WRITE_OUT, sign: /\{\s*'[@|$%{}]'\s*\}/ },
];

const PIPE_PLURAL = { name: "vue-i18n's plural, or Symfony's", advice: AS_PLURAL };
const COUNT = /\{\s*(?:count|n)\s*\}/;
const ANY_SIGN = /[{%|@]|:count|^\(/;

/** Whether a catalog shows that it is vue-i18n's, to which every bar divides a plural. */
export function hasBarPlurals(texts: string[]): boolean {
  return texts.some((text) => text.includes('|') && COUNT.test(text) && isPipePlural(text));
}

/** Names the other library's syntax that a converted message still holds as text. */
export function nameForeignSyntax(text: string, barsAreForms = false): string | undefined {
  if (!ANY_SIGN.test(text)) return undefined;
  const dialect = DIALECTS.find(({ sign }) => sign.test(text));
  const found =
    dialect ?? ((barsAreForms ? text.includes('|') : isPipePlural(text)) ? PIPE_PLURAL : undefined);
  const token = dialect?.sign.exec(text)?.[0] ?? '|';
  return (
    found && `"${token}" looks like ${found.name}, which Glossa does not convert; ${found.advice}`
  );
}

/** "car | cars" repeats a word, or shows the count. "Home | Shop" does neither. */
function isPipePlural(text: string): boolean {
  const forms = text.split('|').map((form) => form.trim());
  if (forms.length < 2 || forms.length > 6 || forms.includes('') || /\n|\[|--/.test(text))
    return false;
  if (COUNT.test(forms.at(-1) ?? '')) return true;
  const [first = [], second = []] = forms
    .slice(-2)
    .map((form): string[] => form.toLowerCase().match(/[\p{L}\p{M}]{3,}/gu) ?? []);
  const isInflected = (word: string): boolean =>
    second.some((other) => other.startsWith(word.slice(0, Math.max(3, word.length - 2))));
  return first.filter(isInflected).length * 2 >= Math.max(first.length, second.length, 1);
}
