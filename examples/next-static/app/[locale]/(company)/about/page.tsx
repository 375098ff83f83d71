import { Link } from '@glossa/next-static';
import { getFormatter, getTranslations } from '@glossa/next-static/server';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { hoursOnBoard, journeys } from '@/journeys';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations('about');
  return { title: t('title') };
}

export default async function About(): Promise<ReactNode> {
  const t = await getTranslations('about');
  const format = await getFormatter();
  const figures = [
    ['trains', journeys.length],
    ['cities', journeys.flatMap(({ stops }) => [...stops]).length],
    ['hours', journeys.reduce((sum, journey) => sum + hoursOnBoard(journey), 0)],
  ] as const;
  return (
    <article className="column narrow">
      <h1>{t('title')}</h1>
      <p className="lead">{t('lead')}</p>
      <ul className="figures">
        {figures.map(([name, count]) => (
          <li key={name} className="panel">
            <strong>{format.number(count)}</strong> {t(`figures.${name}`, { count })}
          </li>
        ))}
      </ul>
      <p>
        {t.rich('body', {
          b: (chunks) => <strong>{chunks}</strong>,
          link: (chunks) => <Link href="/packing">{chunks}</Link>,
        })}
      </p>
    </article>
  );
}
