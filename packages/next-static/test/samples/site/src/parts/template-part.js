'use client';
import { useTranslations } from '@glossa/next-static';

export function TemplatePart() {
  return <p>{useTranslations()('shop.template')}</p>;
}
