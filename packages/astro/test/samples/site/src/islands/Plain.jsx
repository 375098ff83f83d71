import { useTranslations } from '@glossa/react';
import { useEffect, useState } from 'react';

export function Plain({ id, children }) {
  const t = useTranslations();
  const [isLive, setLive] = useState(false);
  useEffect(() => setLive(true), []);
  return (
    <div id={id} data-live={isLive} title={t('size.l')}>
      {t('plain')} {t('shared')}
      {children}
    </div>
  );
}
