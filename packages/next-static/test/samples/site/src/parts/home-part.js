'use client';
import { useTranslations } from '@glossa/next-static';

export function HomePart() {
  return <p>{useTranslations()('home.client')}</p>;
}
