'use client';
import { useTranslations } from '@glossa/next-static';

export const dynamic = 'force-static';

export default function ToolsLayout({ children }) {
  return <section title={useTranslations()('tools.layout')}>{children}</section>;
}
