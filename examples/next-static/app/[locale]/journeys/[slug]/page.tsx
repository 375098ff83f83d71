import { getFormatter, getTranslations } from '@glossa/next-static/server';
import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { FareCalculator } from '@/components/fare-calculator';
import { Landscape } from '@/components/landscape';
import { type Journey, journeys } from '@/journeys';

type Props = PageProps<'/[locale]/journeys/[slug]'>;

// These are the English slugs; glossa.config.ts gives each its address in the other languages.
export function generateStaticParams(): { slug: string }[] {
  return journeys.map(({ slug }) => ({ slug }));
}

async function findJourney({ params }: Props): Promise<Journey> {
  const { slug } = await params;
  return journeys.find((journey) => journey.slug === slug) ?? notFound();
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  const { slug } = await findJourney(props);
  const t = await getTranslations('journeys');
  return { title: t(`${slug}.name`), description: t(`${slug}.story`) };
}

export default async function JourneyPage(props: Props): Promise<ReactNode> {
  const { slug, stops, fare } = await findJourney(props);
  const t = await getTranslations();
  const format = await getFormatter();
  return (
    <>
      <section className="hero short">
        <Landscape scene={slug} />
        <div className="column">
          <h1>{t(`journeys.${slug}.name`)}</h1>
          <p className="lead">{t(`journeys.${slug}.story`)}</p>
        </div>
      </section>
      <div className="column halves">
        <section className="panel">
          <h2>{t('timetable.title')}</h2>
          <p className="quiet">{t('timetable.next', { date: new Date(stops[0].time) })}</p>
          <ol className="stops">
            {stops.map(({ city, time }) => (
              <li key={city}>
                {t(`cities.${city}`)}
                <time dateTime={time}>
                  {format.dateTime(new Date(time), { timeStyle: 'short' })}
                </time>
              </li>
            ))}
          </ol>
        </section>
        <FareCalculator seatFare={fare} />
      </div>
    </>
  );
}
