import { getLocalizedCollection, type LocalizedEntry } from '@glossa/astro/collections';

export type Post = LocalizedEntry<'journal'>;

/** The journal in the current language, newest first. A post with no translation is in English. */
export async function getPosts(): Promise<Post[]> {
  const { entries } = await getLocalizedCollection('journal');
  return entries.sort((a, b) => b.data.date.getTime() - a.data.date.getTime());
}
