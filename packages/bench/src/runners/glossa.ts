import { createTranslator, type Messages } from '@glossa/core';
import { createReactTranslator } from '@glossa/react';
import type { Setup, Translate } from './runner.ts';

export const text: Setup<Messages> = (messages, locale) => () =>
  createTranslator({ locale, messages, timeZone: 'UTC' }) as Translate;

export const tree: Setup<Messages> = (messages, locale) => () =>
  createTranslator({ locale, messages, timeZone: 'UTC' }).rich as Translate;

export const react: Setup<Messages> = (messages, locale) => () =>
  createReactTranslator({ locale, messages, timeZone: 'UTC' }).rich as Translate;
