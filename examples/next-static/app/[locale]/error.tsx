'use client';

import { useTranslations } from '@glossa/next-static';
import type { ReactNode } from 'react';

export default function ErrorPage({ reset }: { reset: () => void }): ReactNode {
  const t = useTranslations('error');
  return (
    <article className="column narrow notice">
      <h1>{t('title')}</h1>
      <button type="button" className="button" onClick={reset}>
        {t('action')}
      </button>
    </article>
  );
}
