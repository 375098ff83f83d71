import 'i18next';
import type cart from '../public/locales/en/cart.json';
import type common from '../public/locales/en/common.json';

declare module 'i18next' {
  interface CustomTypeOptions {
    defaultNS: 'common';
    resources: { common: typeof common; cart: typeof cart };
  }
}
