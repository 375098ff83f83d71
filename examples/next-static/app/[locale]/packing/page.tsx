'use client';

import { useTranslations } from '@glossa/next-static';
import dynamic from 'next/dynamic';
import { type ReactNode, useState } from 'react';
import { Checklist } from '@/components/checklist';

const SleepTip = dynamic(() => import('@/components/sleep-tip'));

export default function Packing(): ReactNode {
  const t = useTranslations('packing');
  const [wantsTip, setWantsTip] = useState(false);
  return (
    <article className="column narrow">
      <h1>{t('title')}</h1>
      <p className="lead">{t('lead')}</p>
      <Checklist />
      {wantsTip ? (
        <SleepTip />
      ) : (
        <button type="button" className="button" onClick={() => setWantsTip(true)}>
          {t('askForTip')}
        </button>
      )}
    </article>
  );
}
