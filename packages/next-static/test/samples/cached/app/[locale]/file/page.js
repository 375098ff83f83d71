'use cache';
import { getTranslations } from '@glossa/next-static/server';
import { Switcher } from '../../../switcher';

export async function generateMetadata() {
  return { title: (await getTranslations())('shell.title') };
}

export default async function Page() {
  return (
    <h1>
      {(await getTranslations())('slow.server')} <Switcher />
    </h1>
  );
}
