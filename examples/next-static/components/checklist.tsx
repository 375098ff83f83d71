'use client';

import { colocated } from '@glossa/core';
import { useTranslations } from '@glossa/next-static';
import { type ReactNode, useState } from 'react';
import messages from './checklist.i18n.json';

const checklist = colocated(messages);
const ITEMS = ['passport', 'earplugs', 'book', 'water'] as const;

export function Checklist(): ReactNode {
  const t = useTranslations(checklist);
  const [packed, setPacked] = useState<string[]>([]);
  const toggle = (item: string): void =>
    setPacked(packed.includes(item) ? packed.filter((each) => each !== item) : [...packed, item]);
  return (
    <section className="panel">
      {ITEMS.map((item) => (
        <label key={item} className="choice">
          <input type="checkbox" checked={packed.includes(item)} onChange={() => toggle(item)} />
          {t(item)}
        </label>
      ))}
      <progress value={packed.length} max={ITEMS.length} />
      <output>{t('left', { count: ITEMS.length - packed.length })}</output>
    </section>
  );
}
