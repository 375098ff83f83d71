'use client';
import { useTranslations } from '@glossa/next-static';

export function LoadingPart() {
  return <p>{useTranslations()('slow.loading')}</p>;
}
