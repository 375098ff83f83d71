import {
  type AnySchema,
  listKeys,
  type Namespace,
  resolveInlineMessage,
  type TranslatorOptions,
} from '@glossa/core';
import type { ReactNode } from 'react';
import { createReactTranslator, type ReactTranslator } from './translator.ts';

/** One message of a group, as an `<option>` needs it. */
export interface EnumOption<Value extends string = string> {
  value: Value;
  label: string;
}

export interface MessageProps {
  id?: string;
  defaultMessage?: string;
  namespace?: Namespace;
  sourceLocale?: string;
  values?: object;
  children?(text: string): ReactNode;
}

export interface EnumMessageProps {
  namespace?: Namespace;
  value?: string | number | boolean | null;
  values?: object;
  children?(text: string, options: EnumOption[]): ReactNode;
}

const translatorFor = (options: TranslatorOptions): ReactTranslator<AnySchema> =>
  createReactTranslator(options) as ReactTranslator<AnySchema>;

/** `Message` without its hook, given the translator for its namespace; for writing an adapter. */
export function renderMessage(
  scoped: { options: TranslatorOptions },
  props: MessageProps,
): ReactNode {
  const { id, defaultMessage: text, sourceLocale: locale, values, children } = props;
  const [options, key] =
    text === undefined
      ? [scoped.options, String(id)]
      : resolveInlineMessage(scoped.options, { key: id, text, locale });
  const t = translatorFor(options);
  return children ? children(t(key, values)) : t.rich(key, values);
}

/** `EnumMessage` without its hook, given the translator for its namespace; for writing an adapter. */
export function renderEnumMessage(
  scoped: { options: TranslatorOptions },
  { value, values, children }: EnumMessageProps,
): ReactNode {
  const t = translatorFor(scoped.options);
  const key = `${value ?? ''}`;
  if (!children) return key ? t.rich(key, values) : null;
  const options = listKeys(t).map((each) => ({ value: each, label: t(each, values) }));
  return children(key && t(key, values), options);
}
