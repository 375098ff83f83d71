import { useTranslations } from '@glossa/react';
export default () => <p id="lazy">{useTranslations()('lazy')}</p>;
