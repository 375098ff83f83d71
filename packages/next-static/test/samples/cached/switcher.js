'use client';
import { Link, useTranslations } from '@glossa/next-static';
import { useEffect } from 'react';

export function Switcher() {
  useEffect(() => {
    window.hydrated = true;
  }, []);
  return (
    <nav>
      <Link id="in-de" locale="de">
        {useTranslations()('shell.client')}
      </Link>
      <Link id="to-item" href="/shop/7">
        item
      </Link>
    </nav>
  );
}
