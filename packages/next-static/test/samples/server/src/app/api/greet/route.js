import { getTranslations } from '@glossa/next-static/server';

export async function GET() {
  const headers = { 'cache-control': 'public, s-maxage=60' };
  return new Response((await getTranslations('feed'))('title'), { headers });
}
