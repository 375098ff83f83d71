'use client';

import { Link, usePathname, useTranslations } from '@glossa/next-static';
import type { ReactNode } from 'react';

const PAGES = [
  { href: '/', label: 'journeys' },
  { href: '/packing', label: 'packing' },
  { href: '/about', label: 'about' },
] as const;

export function Navigation(): ReactNode {
  const t = useTranslations('navigation');
  const pathname = usePathname();
  return (
    <nav className="pages" aria-label={t('label')}>
      {PAGES.map(({ href, label }) => (
        <Link key={href} href={href} aria-current={href === pathname ? 'page' : undefined}>
          {t(label)}
        </Link>
      ))}
    </nav>
  );
}
