import type { Project } from '@glossa/compiler';
import { messageShape } from '@glossa/compiler/internal';
import { count } from '../terminal.ts';
import type { Migration } from './migration.ts';

/** Faults of the catalogs that are named one by one. `glossa check` has the rest. */
const MOST_LISTED = 20;

/** The text of a message in the default locale. */
export function sourceText({ catalogs, config }: Project, key: string): string | undefined {
  const message = catalogs.get(config.defaultLocale)?.get(key)?.message;
  return typeof message === 'string' ? message : undefined;
}

/** A message's values and tags, if it parses. */
export function shapeOf(text: string | undefined): ReturnType<typeof messageShape> | undefined {
  try {
    return text === undefined ? undefined : messageShape(text);
  } catch {
    return undefined;
  }
}

/** Both libraries show an empty translation as empty, where Glossa by default falls back. */
export function hasEmptyTranslations({ catalogs, config }: Project): boolean {
  return [...catalogs].some(
    ([locale, catalog]) =>
      locale !== config.defaultLocale &&
      [...catalog.values()].some(({ message }) => message === ''),
  );
}

/** Lists the messages that Glossa cannot read, and so would not show as before. */
export function noteUnreadable({ changes, configPath }: Migration, { problems }: Project): void {
  const errors = problems.filter(({ severity, file }) => severity === 'error' && file);
  for (const { file = '', line = 1, key, message } of errors.slice(0, MOST_LISTED)) {
    const position =
      changes
        .read(file)
        ?.split('\n', line - 1)
        .join('\n').length ?? 0;
    changes.leave(file, key ? `${key}: ${message}` : message, line > 1 ? position + 1 : 0);
  }
  if (errors.length > MOST_LISTED) {
    changes.leave(
      configPath,
      `"glossa check" lists ${count(errors.length - MOST_LISTED, 'more message')} that cannot be read.`,
    );
  }
}
