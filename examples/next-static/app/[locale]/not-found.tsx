import { Link, useTranslations } from '@glossa/next-static';
import type { ReactNode } from 'react';

export default function NotFound(): ReactNode {
  const t = useTranslations('notFound');
  return (
    <article className="column narrow notice">
      <p className="code">404</p>
      <h1>{t('title')}</h1>
      <p className="lead">{t('lead')}</p>
      <Link href="/" className="button">
        {t('action')}
      </Link>
    </article>
  );
}
