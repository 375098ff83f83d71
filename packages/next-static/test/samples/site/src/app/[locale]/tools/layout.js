'use client';
import { useTranslations } from '@glossa/next-static';

export default function ToolsLayout({ children }) {
  return <section title={useTranslations()('tools.layout')}>{children}</section>;
}
