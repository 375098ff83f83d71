import { useTranslations } from '@glossa/next-static';

export function Shared() {
  return <p>{useTranslations('shared').rich('text', { b: (chunks) => <b>{chunks}</b> })}</p>;
}
