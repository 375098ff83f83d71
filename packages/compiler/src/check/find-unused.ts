import { placeOf } from '../project/place-of.ts';
import type { Project } from '../project/project.ts';
import type { Usage } from '../scan/usage.ts';
import { findUnusedKeys } from '../slice/find-keys.ts';

export interface Unused {
  keys: string[];
  /** Why no key can be called unused, if that is so. */
  doubt?: string;
}

/** The keys that the code of a whole project is sure not to use. */
export function findUnused(project: Project, usage: Usage): Unused {
  const { references, messages, otherLibraries = [] } = usage;
  const [library] = otherLibraries;
  if (library) {
    const files = new Set(otherLibraries.map(({ file }) => file)).size;
    const more = files > 1 ? ` (${files} files import such a library)` : '';
    const place = placeOf(library, project.root);
    return {
      keys: [],
      doubt: `${place} imports "${library.specifier}", which may use any key${more}`,
    };
  }
  // As in a repository of catalogs.
  if (references.length === 0 && messages.length === 0) {
    return { keys: [], doubt: 'no code translates with Glossa' };
  }
  const any = references.find(({ key, rest }) => key === '' && rest?.join() === '');
  if (!any) return { keys: findUnusedKeys(project, usage) };
  const mend =
    any.cause === 'comment' || any.cause === 'unread-file'
      ? ''
      : '. Name its keys in a "// glossa-keys:" comment above it';
  return { keys: [], doubt: `${placeOf(any, project.root)} may use any key${mend}` };
}
