import { useTranslations } from '@glossa/next-static';
import type { ReactNode } from 'react';

export default function SleepTip(): ReactNode {
  const t = useTranslations('tip');
  return (
    <aside className="tip">{t.rich('text', { b: (chunks) => <strong>{chunks}</strong> })}</aside>
  );
}
