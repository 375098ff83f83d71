import { getDirection } from '../translator/direction.ts';

/** Sets `lang` and `dir` on `<html>`, or on another element. */
export function setDocumentLocale(
  locale: string,
  element: HTMLElement = document.documentElement,
): void {
  element.lang = locale.replaceAll('_', '-');
  element.dir = getDirection(locale);
}
