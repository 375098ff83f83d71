import { defineMessages } from '@glossa/core';
import { useTranslations } from '@glossa/react';

const cart = defineMessages('cart', { title: 'EN_cart' });
export default () => <p id="cart">{useTranslations(cart)('title')}</p>;
