import { readFluent, updateFluent } from '../fluent/index.ts';
import { FileError } from './file-error.ts';
import type { CatalogFormat } from './format.ts';
import { assertFewMatches, MAX_MESSAGES, MAX_NODES } from './limits.ts';

/** Fluent, whose terms and messages may be defined in the locale's other files, or a fallback's. */
export const fluent: CatalogFormat = {
  async parse({ text: saved }, { locale, model, readSiblings, fallbackTexts = [] }) {
    // To Fluent a lone CR is text, so a file that has no other line ending would be one message.
    const endsInCr = !saved.includes('\n') && saved.includes('\r');
    const text = endsInCr ? saved.replaceAll('\r', '\n') : saved;
    assertFewMatches(text, /^ *[-.]?[a-z][\w-]* *=/gim, MAX_MESSAGES);
    assertFewMatches(text, /[{\n]/g, MAX_NODES);
    let read = readFluent(text, { locale });
    // Most files stand alone, and each that does not has to parse all the others.
    if (read.problems.length > 0)
      read = readFluent(text, {
        locale,
        references: [...(await readSiblings()), ...fallbackTexts],
      });
    return {
      entries: read.entries.map(({ key, message, editable, line, comment }) => ({
        key,
        text: editable,
        line,
        note: comment,
        convert: () => editable,
        refine: () => message,
      })),
      problems: read.problems,
      syntax: 'icu',
      spell: (_, message) => [message],
      rename: (newKeyOf) => saved.replace(/^[a-z][\w-]*(?= *=)/gim, (id) => newKeyOf(id)),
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
