import { Link } from '@glossa/next-static';
import { getTranslations } from '@glossa/next-static/server';
import type { ReactNode } from 'react';
import { JourneyCard } from '@/components/journey-card';
import { Landscape } from '@/components/landscape';
import { journeys } from '@/journeys';

export default async function Home(): Promise<ReactNode> {
  const t = await getTranslations('home');
  return (
    <>
      <section className="hero">
        <Landscape scene="alps" />
        <div className="column">
          <h1>{t.rich('title', { em: (chunks) => <em>{chunks}</em> })}</h1>
          <p className="lead">{t('lead')}</p>
          <Link href="#journeys" className="button">
            {t('action')}
          </Link>
        </div>
      </section>
      <section id="journeys" className="column">
        <h2>{t('journeys', { count: journeys.length })}</h2>
        <div className="cards">
          {journeys.map((journey) => (
            <JourneyCard key={journey.slug} journey={journey} />
          ))}
        </div>
      </section>
    </>
  );
}
