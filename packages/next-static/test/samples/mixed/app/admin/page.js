import { useTranslations } from '@glossa/next-static';

export default () => useTranslations()('about.server');
