'use client';
import { useTranslations } from '@glossa/next-static';

export default function FirstTab() {
  return <p>{useTranslations('tabs')('first')}</p>;
}
