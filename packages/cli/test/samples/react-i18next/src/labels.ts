import i18next, { type TFunction } from 'i18next';

export const stateLabel = (t: TFunction<'cart'>, state: 'open' | 'paid') => t(`state.${state}`);

export const summary = (count: number) =>
  `${i18next.t('title')}: ${i18next.t('cart:items', { count })}`;
