import { useTranslations } from '@glossa/next-static';

export default function Loading() {
  return <p>{useTranslations()('slow.loading')}</p>;
}
