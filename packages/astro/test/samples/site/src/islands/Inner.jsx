import { useTranslations } from '@glossa/react';
export default () => <p id="inner">{useTranslations()('inner')}</p>;
