'use client';
import { useTranslations } from '@glossa/next-static';

export default function Default() {
  return <p>{useTranslations('tabs')('default')}</p>;
}
