import { DIALECTS, type Dialect } from './dialects.ts';
import { flagsOf, type GettextMessage, sourcesOf } from './gettext-message.ts';
import type { PluralForms } from './plural-forms.ts';

const DIRECTIVE =
  /%%|%(?:\((?<name>[^()]+)\)|(?<position>\d+)\$)?[-+0#'I]*\d*(?:\.\d+)?(?<type>(?:hh?|ll?|[zjtL])?[a-zA-Z@]|<\w+>)|%[{<](?<key>\w+)[}>]/g;
/** msgfmt lets a form leave a value out if no more counts than this take it. */
const FEW_COUNTS = 5;
/** These languages cannot number their placeholders. */
const UNNUMBERED = /^(?:python|lua)-format$/;

/** Why `msgfmt --check` would reject these forms for an entry, if it would. */
export function findRejection(
  message: GettextMessage,
  forms: string[],
  plural?: PluralForms,
): string | undefined {
  const { msgid } = message;
  for (const [edge, hasBreak] of [
    ['begin', (text: string) => text.startsWith('\n')],
    ['end', (text: string) => text.endsWith('\n')],
  ] as const) {
    if (forms.some((text) => hasBreak(text) !== hasBreak(msgid)))
      return `the msgid and its translation must both ${edge} with a line break, or neither`;
  }
  for (const flag of flagsOf(message)) {
    const dialect = DIALECTS.get(flag);
    if (!dialect || dialect.syntax === 'icu') continue;
    const expected = directivesOf(sourcesOf(message).at(-1) ?? '', dialect);
    // A msgid that is only a key gives nothing to compare with.
    if (expected.size === 0) continue;
    for (const [form, text] of forms.entries()) {
      const counts = plural?.samples.filter((item) => item.form === form && item.count <= 1000);
      const mayOmit = forms.length > 1 && (counts?.length ?? 0) <= FEW_COUNTS;
      const cause = compare(directivesOf(text, dialect), expected, flag, mayOmit, text);
      if (cause) return `${JSON.stringify(text)} ${cause}, which ${flag} does not allow`;
    }
  }
  return undefined;
}

function compare(
  found: Map<string | number, string>,
  expected: Map<string | number, string>,
  flag: string,
  mayOmit: boolean,
  text: string,
): string | undefined {
  const isPrintf = !DIALECTS.get(flag)?.read;
  if (UNNUMBERED.test(flag) && /%\d+\$/.test(text)) return 'has its values in another order';
  if ([...found].some(([name, type]) => expected.get(name) !== type))
    return "has a placeholder that is not the msgid's";
  const omitted = [...expected.keys()].filter((name) => !found.has(name));
  // Python counts its unnamed values, and C cannot step over one.
  const isNeeded = (name: string | number): boolean =>
    isPrintf &&
    typeof name === 'number' &&
    (flag === 'python-format' || [...found.keys()].some((other) => Number(other) > name));
  return omitted.some((name) => !mayOmit || isNeeded(name))
    ? 'leaves out a value of the msgid'
    : undefined;
}

/** The type of each placeholder, by its name or position. */
function directivesOf(text: string, dialect: Dialect): Map<string | number, string> {
  const directives = new Map<string | number, string>();
  let next = 1;
  for (const { 0: token, groups = {} } of (dialect.read?.(text) ?? text).matchAll(DIRECTIVE)) {
    const { name, key, position, type = '' } = groups;
    if (token !== '%%')
      directives.set(
        name ?? key ?? Number(position ?? next++),
        type.replace(/i$/, 'd').replace('r', 's'),
      );
  }
  return directives;
}
