import { type CollectionEntry, getCollection } from 'astro:content';
import { getLocale } from '@glossa/astro/server';

export type Post = CollectionEntry<'journal'>;

/** The journal in the current language, newest first. */
export async function getPosts(): Promise<Post[]> {
  const locale = getLocale();
  const posts = await getCollection('journal', ({ data }) => data.locale === locale);
  return posts.sort((a, b) => b.data.date.getTime() - a.data.date.getTime());
}

/** A post's file name, without its language folder. */
export function slugOf(post: Post): string {
  return post.id.slice(post.id.indexOf('/') + 1);
}
