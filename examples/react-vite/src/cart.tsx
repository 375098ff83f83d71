import { useFormatter, useTranslations } from '@glossa/react';
import type { ReactElement } from 'react';
import { type Quantities, type Tea, teas } from './teas.ts';

const FREE_SHIPPING_FROM = 40;
const DELIVERY_TIME = 3 * 24 * 60 * 60 * 1000;

interface Props {
  quantities: Quantities;
  onRemove(tea: Tea): void;
}

export default function Cart({ quantities, onRemove }: Props): ReactElement {
  const t = useTranslations('cart');
  const about = useTranslations('teas');
  const format = useFormatter();

  const lines = teas
    .map((tea) => ({ tea, quantity: quantities[tea.id] ?? 0 }))
    .filter(({ quantity }) => quantity > 0);
  const count = lines.reduce((sum, { quantity }) => sum + quantity, 0);
  const total = lines.reduce((sum, { tea, quantity }) => sum + tea.price * quantity, 0);

  return (
    <aside className="card">
      <h2>{t('title')}</h2>
      <p role="status" className="quiet">
        {t('count', { count })}
      </p>
      <ul>
        {lines.map(({ tea, quantity }) => (
          <li key={tea.id}>
            <span>{about(`${tea.id}.name`)}</span>
            <span className="quiet">× {format.number(quantity)}</span>
            <button
              type="button"
              aria-label={t('remove', { name: about(`${tea.id}.name`) })}
              onClick={() => onRemove(tea)}
            >
              −
            </button>
          </li>
        ))}
      </ul>
      <p className="total">
        <span>{t('total')}</span>
        <b>{format.number(total, 'price')}</b>
      </p>
      <progress value={total} max={FREE_SHIPPING_FROM} aria-labelledby="shipping" />
      <p id="shipping">
        {total < FREE_SHIPPING_FROM
          ? t.rich('toFreeShipping', {
              amount: FREE_SHIPPING_FROM - total,
              b: (chunks) => <b>{chunks}</b>,
            })
          : t('freeShipping')}
      </p>
      <p id="arrives">{t('arrives', { date: Date.now() + DELIVERY_TIME })}</p>
      <p className="quiet">
        {t.rich('terms', { link: (chunks) => <a href="#returns">{chunks}</a> })}
      </p>
    </aside>
  );
}
