import { useTranslations } from '@glossa/next-static';

export default () => useTranslations()('missing.client');
