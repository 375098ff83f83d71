'use client';
import { useTranslations } from '@glossa/next-static';

export function MissingPart() {
  return <p>{useTranslations()('missing.client')}</p>;
}
