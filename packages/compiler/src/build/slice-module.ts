import type { Project } from '../project/project.ts';
import type { Usage } from '../scan/usage.ts';
import { type KeyPattern, keptBy, keyRegExp, reachOf } from '../slice/key-matcher.ts';
import { type SliceEntry, sliceEntries } from '../slice/slice-messages.ts';
import { dataModule } from './data-module.ts';

/** What some code needs in each locale, and how to find that in a catalog that comes later. */
export interface LocaleSlices {
  entries: Record<string, SliceEntry[]>;
  /** The source of a regular expression for the keys that the code can reach. */
  reach: string;
  /** The same for the keys whose source text it reads. */
  rawReach: string;
  /** The same for the keys that it may list, as `listKeys` does. */
  listReach: string;
}

/** The code of a server module whose default export is the `LocaleSlices` of `usage`. */
export function sliceModule(project: Project, usage: Usage): string {
  const { locales, keep } = project.config;
  const reach = (kinds: RegExp): KeyPattern[] =>
    usage.references.filter(({ kind }) => kinds.test(kind)).flatMap(reachOf);
  const slices: LocaleSlices = {
    entries: Object.fromEntries(locales.map((name) => [name, sliceEntries(project, name, usage)])),
    reach: keyRegExp([...reach(/./), ...keptBy(keep)]).source,
    rawReach: keyRegExp(reach(/raw/)).source,
    listReach: keyRegExp(reach(/raw|passed/)).source,
  };
  return dataModule(project, { default: slices });
}
