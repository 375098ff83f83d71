'use client';
import { useTranslations } from '@glossa/next-static';

export default function ToolsError() {
  return <p>{useTranslations('tools')('error')}</p>;
}
