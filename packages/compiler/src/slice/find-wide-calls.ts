import type { Problem } from '../problem.ts';
import { placeOf } from '../project/place-of.ts';
import type { Project } from '../project/project.ts';
import type { KeyReference, Usage } from '../scan/usage.ts';
import { createKeyMatcher, reachOf } from './key-matcher.ts';

const COMMENT = 'on the line above, as in "// glossa-keys: nav.*, errors"';

/** Why a line reaches many messages, and what would narrow it. */
export function remedyFor({ cause, changedAt }: KeyReference, root: string): string {
  switch (cause) {
    case 'unknown-key':
      return `the key is known only at run time; name its keys ${COMMENT}`;
    case 'unknown-code':
      return `t goes to code that cannot be followed; give it a namespace, or name its keys ${COMMENT}`;
    case 'changeable-table':
      return `the key's table may be changed${changedAt ? ` at ${placeOf(changedAt, root)}` : ''}; leave it constant, or name its keys ${COMMENT}`;
    case 'choice':
      return 'any key of a table or of the callers may be shown; split the table, or load this code lazily';
    case 'comment':
      return 'its glossa-keys comment names these; narrow the comment';
    case 'unread-file':
      return 'a file or an import could not be read; "glossa check" says why';
    default:
      return 't.raw takes a whole group; read a smaller one';
  }
}

/** A warning for each line that can reach every message, unless its author says that it does. */
export function findWholeCatalogCalls(
  { root, catalogs, config }: Project,
  usage: Usage,
): Problem[] {
  const keys = [...(catalogs.get(config.defaultLocale)?.keys() ?? [])];
  if (keys.length < 2) return [];
  return usage.references
    .filter(({ rest, cause }) => rest && cause !== 'comment' && cause !== 'unread-file')
    .filter((reference) => keys.every(createKeyMatcher(reachOf(reference))))
    .map((reference) => ({
      code: 'whole-catalog',
      severity: 'warning',
      file: reference.file,
      line: reference.line,
      message: `pages that run this carry the whole catalog: ${remedyFor(reference, root)}. "glossa pages" shows the cost.`,
    }));
}
