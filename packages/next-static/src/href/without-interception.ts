/** An intercepting route such as `/feed/(..)photo/1` is shown at `/photo/1`. */
export function withoutInterception(path: string): string {
  let resolved = path.replace(/^.*\/\(\.\.\.\)/, '/').replace('(.)', '');
  while (/[^/]+\/\(\.\.\)/.test(resolved)) resolved = resolved.replace(/[^/]+\/\(\.\.\)/, '');
  return resolved;
}
