import { getTranslations } from '@glossa/next-static/server';

export default async () => <h1>{(await getTranslations('photo'))('page')}</h1>;
