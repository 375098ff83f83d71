import { hasOption } from './find-path-tests.ts';
import { isModuleLevel, type Place, SiteCode } from './site-code.ts';

/** The calls of `path()` in a module that run as it loads, and so keep one locale for good. */
export function findFrozenLinks(file: string, text: string, linkModule: string): Place[] {
  const code = new SiteCode();
  code.add(file, text);
  return code
    .callsOf('path', linkModule)
    .filter((call) => isModuleLevel(call) && !hasOption(call, 'locale'))
    .map((call) => code.placeOf(call));
}
