'use client';

import { defineMessages } from '@glossa/core';
import { useTranslations } from '@glossa/next-static';
import { type ReactNode, useState } from 'react';

// The English text lives here; messages/*.json hold its translations.
const fare = defineMessages('fare', {
  title: 'Work out your fare',
  seat: 'Reclining seat',
  couchette: 'Couchette',
  cabin: 'Private cabin',
  travellers: '{count, plural, one {# traveller} other {# travellers}}',
  fewer: 'One traveller fewer',
  more: 'One traveller more',
  total: '<b>{total, number, ::currency/EUR precision-integer}</b> with breakfast',
});

const BERTHS = [
  { name: 'seat', surcharge: 0 },
  { name: 'couchette', surcharge: 30 },
  { name: 'cabin', surcharge: 90 },
] as const;
const MOST_TRAVELLERS = 12;

export function FareCalculator({ seatFare }: { seatFare: number }): ReactNode {
  const t = useTranslations(fare);
  const [surcharge, setSurcharge] = useState<number>(BERTHS[1].surcharge);
  const [count, setCount] = useState(1);
  return (
    <section className="panel">
      <h2>{t('title')}</h2>
      {BERTHS.map((berth) => (
        <label key={berth.name} className="choice">
          <input
            type="radio"
            name="berth"
            checked={berth.surcharge === surcharge}
            onChange={() => setSurcharge(berth.surcharge)}
          />
          {t(berth.name)}
        </label>
      ))}
      <div className="stepper">
        <button
          type="button"
          aria-label={t('fewer')}
          disabled={count === 1}
          onClick={() => setCount(count - 1)}
        >
          −
        </button>
        <output>{t('travellers', { count })}</output>
        <button
          type="button"
          aria-label={t('more')}
          disabled={count === MOST_TRAVELLERS}
          onClick={() => setCount(count + 1)}
        >
          +
        </button>
      </div>
      <p className="total" aria-live="polite">
        {t.rich('total', {
          total: (seatFare + surcharge) * count,
          b: (chunks) => <strong>{chunks}</strong>,
        })}
      </p>
    </section>
  );
}
