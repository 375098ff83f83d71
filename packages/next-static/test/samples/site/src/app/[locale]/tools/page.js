'use client';
import { useTranslations } from '@glossa/next-static';
import dynamic from 'next/dynamic';
import { use, useState } from 'react';
import { Shared } from '@/parts/shared';
import { DialogContext } from '@/parts/shell';

const Lazy = dynamic(() => import('@/parts/lazy'), { ssr: false });

function Dialog() {
  return useTranslations('tools')('dialog');
}

export default function Tools({ params }) {
  const t = useTranslations('tools');
  const openDialog = use(DialogContext);
  const [state, setState] = useState();
  if (state === 'broken') throw new Error('broken on purpose');
  return (
    <>
      <h1 lang={use(params).locale}>{t('client')}</h1>
      <Shared />
      <button type="button" id="lazy" onClick={() => setState('lazy')} />
      <button type="button" id="dialog" onClick={() => openDialog(<Dialog />)} />
      <button type="button" id="break" onClick={() => setState('broken')} />
      {state === 'lazy' && <Lazy />}
    </>
  );
}
