import { Link, useTranslations } from '@glossa/next-static';
import type { ReactNode } from 'react';
import { hoursOnBoard, type Journey } from '@/journeys';
import { Landscape } from './landscape';

export function JourneyCard({ journey }: { journey: Journey }): ReactNode {
  const t = useTranslations();
  const { slug, stops, fare } = journey;
  const ends = { from: t(`cities.${stops[0].city}`), to: t(`cities.${stops[3].city}`) };
  return (
    <Link href="journey" params={{ slug }} className="card">
      <Landscape scene={slug} />
      <h3>{t(`journeys.${slug}.name`)}</h3>
      <p className="quiet">{t('card.ends', ends)}</p>
      <p className="facts">
        <span>{t('card.hours', { count: hoursOnBoard(journey) })}</span>
        <strong>{t('card.fare', { fare })}</strong>
      </p>
    </Link>
  );
}
