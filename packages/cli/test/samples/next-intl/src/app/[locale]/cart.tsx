'use client';

import { useTranslations } from 'next-intl';
import { useState } from 'react';

const tins = (t: ReturnType<typeof useTranslations<'cart'>>, count: number) => t('tins', { count });

const ADD = 'add' satisfies Parameters<ReturnType<typeof useTranslations<'cart'>>>[0];

export function Cart() {
  const t = useTranslations('cart');
  const [count, setCount] = useState(1);
  return (
    <button type="button" id="add" title={t(ADD)} onClick={() => setCount(count + 1)}>
      {tins(t, count)}
    </button>
  );
}
