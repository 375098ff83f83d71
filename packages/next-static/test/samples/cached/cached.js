import { useTranslations } from '@glossa/next-static';
import { getTranslations } from '@glossa/next-static/server';

function Hooked() {
  return useTranslations()('about.client');
}

export async function Cached() {
  'use cache';
  return (
    <p>
      {(await getTranslations())('about.server')} <Hooked />
    </p>
  );
}
