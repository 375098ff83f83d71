import { useTranslations } from '@glossa/react';
import type { ReactElement } from 'react';
import type { Tea } from './teas.ts';

interface Props {
  tea: Tea;
  left: number;
  onAdd(): void;
}

export function Product({ tea, left, onAdd }: Props): ReactElement {
  const t = useTranslations('product');
  const about = useTranslations('teas');
  return (
    <li className="card" data-tea={tea.id}>
      <svg viewBox="0 0 240 120" style={{ color: tea.colour }} aria-hidden="true">
        <rect width="240" height="120" fill="currentColor" opacity=".16" />
        <circle cx="120" cy="96" r="78" fill="currentColor" opacity=".14" />
        <rect x="88" y="36" width="64" height="92" rx="7" fill="currentColor" />
        <rect x="85" y="26" width="70" height="16" rx="5" fill="#2b2a26" />
        <rect x="88" y="58" width="64" height="44" fill="#fffdf8" />
        <path d="M109 91q0-22 22-22 0 22-22 22" fill="currentColor" />
      </svg>
      <h2>{about(`${tea.id}.name`)}</h2>
      <p className="quiet">{about(`${tea.id}.notes`)}</p>
      <p className="price">
        {t.rich('price', { price: tea.price, grams: tea.grams, b: (chunks) => <b>{chunks}</b> })}
      </p>
      <div className="buy">
        <span className="quiet">{t('stock', { count: left })}</span>
        <button type="button" disabled={left === 0} onClick={onAdd}>
          {t('add')}
        </button>
      </div>
    </li>
  );
}
