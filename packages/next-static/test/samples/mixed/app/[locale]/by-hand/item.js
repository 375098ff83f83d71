'use client';
import { createGetTranslations, useTranslations } from '@glossa/react';
import es from '../../../functions/es.mjs';

const own = createGetTranslations({ es }, 'es')('es');

export const Item = () => (
  <h1>
    {[useTranslations()('shop.item', { id: 7 }), es.twice({ n: 2 }), own('once', { n: 2 })].join()}
  </h1>
);
