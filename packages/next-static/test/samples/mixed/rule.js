'use client';
import { useTranslations } from '@glossa/next-static';

export function Rule() {
  return <p>{useTranslations()('about.client')}</p>;
}
