import { splitPath } from '@glossa/core/internal/router';

/** A list, since a dot is also in `/users/jane.doe` and `/tags/vue.js`. */
const FILE =
  /\.(?:a?png|atom|avif|csv|docx?|epub|gif|gz|ic[os]|jpe?g|json|m4a|md|mov|mp[34]|ogg|pdf|pptx?|rss|svg|txt|wav|web[mp]|webmanifest|woff2?|xlsx?|xml|zip)$/i;

export function looksLikeFile(path: string): boolean {
  return FILE.test(path);
}

/** One spelling for a page's path, however it is encoded or ends. */
export function linkKey(pathname: string): string {
  return `/${splitPath(pathname).join('/')}`;
}

/** Splits what only says how a page is stored, such as `/` or `.html`, off its path. */
export function splitEnding(pathname: string): [path: string, ending: string] {
  const path = pathname.replace(/(?:\/index\.html|\.html|\/)$/, '');
  return [path, pathname.slice(path.length)];
}

/** The reverse of `splitEnding`, for a path that may have become the root or have an ending. */
export function joinEnding(pathname: string, ending: string): string {
  const path = pathname.replace(/\/$/, '');
  return path ? path + ending : ending === '.html' ? '/index.html' : ending || '/';
}
