'use client';
import { getPathname, Link, useLocale, useTranslations } from '@glossa/next-static';
import { use } from 'react';

export default function Search({ searchParams }) {
  return (
    <>
      <h1 title={getPathname('/about', { locale: useLocale() })}>
        {useTranslations()('search.client')} {use(searchParams).q}
      </h1>
      <Link id="next-query" href={{ query: { q: 'two' } }}>
        two
      </Link>
    </>
  );
}
