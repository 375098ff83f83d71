import rss from '@astrojs/rss';
import { path } from '@glossa/astro/routing';
import { getTranslations } from '@glossa/astro/server';
import type { APIRoute } from 'astro';
import { getPosts } from '../journal.ts';

// One feed for each language: /en/feed.xml, /es/feed.xml, …
export const localize = true;

export const GET: APIRoute = async ({ site }) => {
  const t = getTranslations();
  const posts = await getPosts();
  return rss({
    title: `${t('journal.title')} · ${t('site.name')}`,
    description: t('journal.lead'),
    site: new URL(path('journal'), site),
    customData: `<language>${t.locale}</language>`,
    items: posts.map(({ slug, data }) => ({
      title: data.title,
      description: data.summary,
      pubDate: data.date,
      link: path('post', { params: { slug } }),
    })),
  });
};
