import { useTranslations } from '@glossa/react';
export const BarrelMate = () => <p>{useTranslations()('barrelMate')}</p>;
