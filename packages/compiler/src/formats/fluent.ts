import { Message, parse } from '@fluent/syntax';
import { readFluent, updateFluent } from '../fluent/index.ts';
import { FileError } from './file-error.ts';
import type { CatalogFormat } from './format.ts';
import { deleteSpan, type Splice, splice } from './splice.ts';

/** Fluent, whose terms and messages may be defined in the locale's other files. */
export const fluent: CatalogFormat = {
  async parse({ text }, { locale, readSiblings }) {
    let read = readFluent(text, { locale });
    // Most files stand alone, and each that does not has to parse all the others.
    if (read.problems.length > 0)
      read = readFluent(text, { locale, references: await readSiblings() });
    return {
      entries: read.entries.map(({ key, message, line, comment }) => ({
        key,
        text: message,
        line,
        note: comment,
        convert: () => message,
      })),
      problems: read.problems,
      syntax: 'icu',
      spell: (_, message) => [message],
      async apply({ set, remove }) {
        const changes = set.map(({ key, text }): [string, string] => [key, text]);
        const updated = updateFluent(text, changes, { locale, references: await readSiblings() });
        const problem = updated.problems.find(({ severity }) => severity === 'error');
        if (problem)
          throw new FileError(`${problem.key}: ${problem.message}`, problem.line, 'unwritable');
        return remove.size > 0 ? removeMessages(updated.text, remove) : updated.text;
      },
    };
  },
  blank: () => '',
};

function removeMessages(text: string, keys: Set<string>): string {
  const splices = parse(text, { withSpans: true }).body.flatMap((entry): Splice[] => {
    if (!(entry instanceof Message) || !entry.span) return [];
    const { id, value, attributes } = entry;
    const gone = attributes.filter((attribute) => keys.has(`${id.name}.${attribute.id.name}`));
    const keepsValue = value && !keys.has(id.name);
    if (!keepsValue && gone.length === attributes.length) return [deleteSpan(text, entry.span)];
    const emptied =
      value?.span && !keepsValue
        ? [{ start: id.span?.end ?? 0, end: value.span.end, text: ' =' }]
        : [];
    return [...emptied, ...gone.flatMap(({ span }) => (span ? deleteSpan(text, span) : []))];
  });
  return splice(text, splices);
}
