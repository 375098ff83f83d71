import { parsePattern, printParam, printPattern } from '@glossa/core/internal';
import { createMatcher } from '@glossa/core/routing';
import type { PathRule } from './options.ts';

/** Makes one test out of a list of rules. */
export function createPathTest(
  rules: PathRule | readonly PathRule[] | undefined,
  base: string,
): (url: URL, request: Request) => boolean {
  const folders = createMatcher<true>();
  const tests: ((url: URL, request: Request) => boolean)[] = [];
  let hasFolders = false;
  for (const rule of [rules ?? []].flat()) {
    if (typeof rule === 'function') tests.push(rule);
    else if (typeof rule === 'string') {
      const folder = parsePattern(rule.replace(/\/\*\*+$/, ''));
      if (folder.some(({ texts }) => texts.join('').includes('*'))) {
        const message = `"${rule}" is a glob. Give a path, which covers all below it, or a regular expression.`;
        throw Object.assign(Error(message), { code: 'invalid-config' });
      }
      const below = `${printPattern(folder, printParam, encodeURIComponent)}/*below_rule`;
      for (const start of [base, '']) folders.add(start + below, true);
      hasFolders = true;
    } else {
      // `search`, unlike `test`, keeps no position between calls for a global expression.
      const fits = (path: string): boolean => path.search(rule) >= 0;
      tests.push(
        ({ pathname }) =>
          fits(pathname) || (pathname.startsWith(`${base}/`) && fits(pathname.slice(base.length))),
      );
    }
  }
  if (hasFolders) tests.unshift((url) => folders.match(url.pathname) !== undefined);
  return (url, request) => tests.some((test) => test(url, request));
}
