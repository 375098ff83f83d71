import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { stateLabel, summary } from './labels';

function Row({ name }: { name: string }) {
  const [t] = useTranslation('cart', { keyPrefix: 'row' });
  return <li>{t('remove', { name })}</li>;
}

export default function Cart() {
  const { t } = useTranslation(['cart', 'common']);
  const [count, setCount] = useState(1);
  return (
    <section title={summary(count)}>
      <h2>{t('owner', { context: 'female' })}</h2>
      <button type="button" id="add" onClick={() => setCount(count + 1)}>
        {t('items', { count })}
      </button>
      <ul>
        <Row name="Assam" />
      </ul>
      <p title={t('title', { ns: 'common' })}>
        {stateLabel(t, 'paid')}, {t('common:save')}
      </p>
    </section>
  );
}
