import { textId } from '@glossa/core/internal';
import { resolveEntries } from '../compile/compile-catalog.ts';
import type { Project } from '../project/project.ts';
import { type KeyReference, mergeUsage, type Usage } from '../scan/usage.ts';
import { sliceEntries, toSlice } from '../slice/slice-messages.ts';
import { dataModule } from './data-module.ts';

/**
 * The module that is all a page needs in one locale: its messages, and those it borrows from other
 * locales. With the app's `usage`, the text that was taken out of the code is among them.
 */
export function localeChunk(project: Project, locale: string, usage: Usage = mergeUsage()): string {
  const all = resolveEntries(project, locale).flatMap((group) =>
    group.entries.map((entry) => ({ ...entry, locale: group.locale })),
  );
  const functions = all.filter(({ message }) => typeof message === 'function');
  const skipped = new Set(functions.map(({ key }) => key));
  const texts = usage.messages
    .filter(({ form }) => form === 'text')
    .map(({ key, path, message, file, line }): KeyReference => {
      const alias = [...path.slice(0, -1), textId(message)].join('.');
      return { key, kind: 'text', alias, file, line };
    });
  const aliased = new Set(texts.map(({ key }) => key));
  const everyKey = [...all, ...usage.messages]
    .filter(({ key }) => !aliased.has(key))
    .map(({ key, file }): KeyReference => ({ key, kind: 'passed', file, line: 1 }));
  // `t.raw` must work or fail alike in development, where the code is not scanned.
  const references = [...everyKey, ...texts, ...usage.references.map(withoutRaw)].filter(
    ({ key, rest }) => rest || !skipped.has(key),
  );
  const entries = sliceEntries(project, locale, { ...usage, references });
  const { messages, fallbacks } = toSlice(project, locale, [...entries, ...functions]);
  return dataModule(project, { default: messages, fallbacks });
}

function withoutRaw(reference: KeyReference): KeyReference {
  return reference.kind === 'raw' ? { ...reference, kind: 'passed' } : reference;
}
