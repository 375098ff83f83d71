import { PAGE, type Page } from './site.ts';

const FILE_NAME = /\.[a-z][a-z\d]*$/i;

/** For `trailingSlash: 'always'`. */
export function isNoFile({ route, segments }: Page): boolean {
  const end = route ? route.patterns.get(PAGE)?.at(-1)?.texts.at(-1) : segments.at(-1);
  return !FILE_NAME.test(end ?? '');
}

/** For `trailingSlash: 'ignore'`. */
export function hadSlash({ hasSlash }: Page): boolean | undefined {
  return hasSlash;
}
