'use client';
import { useTranslations } from '@glossa/next-static';

export default function SecondTab() {
  return <p>{useTranslations('tabs')('second')}</p>;
}
