import { useTranslations } from '@glossa/next-static';
import { AboutPart } from '@/parts';

function About() {
  const t = useTranslations('about');
  return (
    <>
      <h1>{t('server')}</h1>
      <p>{t('untranslated')}</p>
      <p>USER_LOADER</p>
      <AboutPart />
    </>
  );
}

export { About as default };
