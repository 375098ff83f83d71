import { useTranslations } from '@glossa/next-static';

export default function Lazy() {
  return <p>{useTranslations('tools')('lazy')}</p>;
}
