import { getSitemapEntries } from '@glossa/next-static/server';
import type { MetadataRoute } from 'next';
import { journeys } from '@/journeys';

export const dynamic = 'force-static';

export default function sitemap(): MetadataRoute.Sitemap {
  return getSitemapEntries([
    '/',
    '/about',
    '/packing',
    ...journeys.map(({ slug }) => `/journeys/${slug}`),
  ]);
}
