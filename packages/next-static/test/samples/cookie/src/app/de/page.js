import { Link } from '@glossa/next-static';
import { getLocale } from '@glossa/next-static/server';
import { refresh } from 'next/cache';
import { cookies } from 'next/headers';

async function choose() {
  'use server';
  const before = await getLocale();
  (await cookies()).set('lang', 'es');
  (await cookies()).set('change', `${before}-${await getLocale()}`);
  refresh();
}

export default async () => (
  <form action={choose}>
    <Link id="like-a-prefix" href="/de">
      {(await cookies()).get('change')?.value}
    </Link>
    <button type="submit" id="choose" />
  </form>
);
