import { defineMessages } from '@glossa/core';
import { useTranslations } from '@glossa/react';
import { type ReactNode, useState } from 'react';
import styles from './Booking.module.css';

// `glossa extract` copies these to messages/en.json. Other languages never download them.
const messages = defineMessages('booking', {
  title: 'Your evening',
  guests: '{count, plural, one {# guest} other {# guests}}',
  fewer: 'One guest fewer',
  more: 'One more guest',
  price: '{price, number, ::currency/EUR precision-integer} each',
  total: 'Total <b>{total, number, ::currency/EUR precision-integer}</b>',
  submit: 'Reserve',
  confirmed:
    '{count, plural, one {Your seat is} other {Your # seats are}} waiting. This is a demo, so nothing was booked.',
});

const MOST_GUESTS = 12;

export function Booking({ price }: { price: number }): ReactNode {
  const t = useTranslations(messages);
  const [count, setCount] = useState(2);
  const [reserved, setReserved] = useState(false);

  function changeCount(step: number): void {
    setCount(count + step);
    setReserved(false);
  }

  return (
    <section className={`card ${styles.booking}`}>
      <header>
        <h2>{t('title')}</h2>
        <p>{t('price', { price })}</p>
      </header>
      <div className={styles.stepper}>
        <button
          type="button"
          className="button quiet"
          aria-label={t('fewer')}
          disabled={count === 1}
          onClick={() => changeCount(-1)}
        >
          −
        </button>
        <output>{t('guests', { count })}</output>
        <button
          type="button"
          className="button quiet"
          aria-label={t('more')}
          disabled={count === MOST_GUESTS}
          onClick={() => changeCount(1)}
        >
          +
        </button>
      </div>
      <p className={styles.total}>
        {t.rich('total', { total: count * price, b: (amount) => <b>{amount}</b> })}
      </p>
      <button type="button" className="button" onClick={() => setReserved(true)}>
        {t('submit')}
      </button>
      <p className={styles.status} aria-live="polite">
        {reserved && t('confirmed', { count })}
      </p>
    </section>
  );
}
