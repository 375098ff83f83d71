import { getLocale, getTranslations, redirect } from '@glossa/next-static/server';

async function handle(request) {
  if (request.nextUrl.searchParams.has('away')) redirect('/about');
  return new Response(`${await getLocale()} ${(await getTranslations('feed'))('title')}`);
}

export { handle as GET, handle as POST };
