'use client';
import { useTranslations } from '@glossa/next-static';

export default function GlobalError() {
  return (
    <html lang="en">
      <body>{useTranslations()('fatal')}</body>
    </html>
  );
}
