import { readFluent, updateFluent } from '../fluent/index.ts';
import { FileError } from './file-error.ts';
import type { CatalogFormat } from './format.ts';

/** Fluent, whose terms and messages may be defined in the locale's other files. */
export const fluent: CatalogFormat = {
  async parse({ text: saved }, { locale, model, readSiblings }) {
    // To Fluent a lone CR is text, so a file that has no other line ending would be one message.
    const endsInCr = !saved.includes('\n') && saved.includes('\r');
    const text = endsInCr ? saved.replaceAll('\r', '\n') : saved;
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
        const changes = new Map<string, string | undefined>(
          set.map((edit) => [edit.key, edit.text]),
        );
        for (const key of remove) changes.set(key, undefined);
        const options = { locale, references: await readSiblings(), model: model?.text };
        const updated = updateFluent(text, changes, options);
        const problem = updated.problems.find(({ severity }) => severity === 'error');
        if (!problem) return endsInCr ? updated.text.replaceAll('\n', '\r') : updated.text;
        throw new FileError(`${problem.key}: ${problem.message}`, problem.line, 'unwritable');
      },
    };
  },
  blank: () => '',
};
