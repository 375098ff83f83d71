'use server';
import { getTranslations, redirect, revalidatePath } from '@glossa/next-static/server';
import { AboutPart } from '@/parts';

async function Later() {
  return <p>{(await getTranslations('form'))('later')}</p>;
}

export async function reply() {
  const t = await getTranslations('form');
  return (
    <>
      <p>{t('reply')}</p>
      <Later />
      <AboutPart />
    </>
  );
}

export async function leave() {
  redirect('/about');
}

export async function renew() {
  revalidatePath('/news/1');
  return 'renewed';
}
