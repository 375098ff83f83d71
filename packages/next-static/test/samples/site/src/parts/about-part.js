'use client';
import { useTranslations } from '@glossa/next-static';

export function AboutPart() {
  return <p>{useTranslations()('about.client')}</p>;
}
