import { useTranslations } from '@glossa/react';
import { lazy, type ReactElement, Suspense, useState } from 'react';
import { LanguageSwitch } from './language-switch.tsx';
import { Product } from './product.tsx';
import { type Quantities, type Tea, teas } from './teas.ts';

/** Its messages load beside its code. */
const Cart = lazy(() => import('./cart.tsx'));

export function Shop(): ReactElement {
  const t = useTranslations();
  const [quantities, setQuantities] = useState<Quantities>({});
  const change = ({ id }: Tea, by: number): void =>
    setQuantities((current) => ({ ...current, [id]: (current[id] ?? 0) + by }));

  return (
    <>
      <title>{t('header.name')}</title>
      <header>
        <span className="brand">{t('header.name')}</span>
        <LanguageSwitch />
      </header>
      <main>
        <section className="hero">
          <h1>{t.rich('hero.title', { em: (chunks) => <em>{chunks}</em> })}</h1>
          <p>{t('hero.lead')}</p>
        </section>
        <ul className="products">
          {teas.map((tea) => (
            <Product
              key={tea.id}
              tea={tea}
              left={tea.stock - (quantities[tea.id] ?? 0)}
              onAdd={() => change(tea, 1)}
            />
          ))}
        </ul>
        <Suspense>
          <Cart quantities={quantities} onRemove={(tea) => change(tea, -1)} />
        </Suspense>
      </main>
      <footer id="returns">
        <h2>{t('returns.title')}</h2>
        <p>{t('returns.text', { days: 30 })}</p>
      </footer>
    </>
  );
}
