'use client';
import { useTranslations } from '@glossa/next-static';

export default function GlobalError() {
  return <html><body>{useTranslations()('fatal')}</body></html>;
}
