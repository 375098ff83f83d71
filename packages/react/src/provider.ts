import { inheritOptions, type TranslationSource, type TranslatorOptions } from '@glossa/core';
import { createElement, type ReactElement, type ReactNode, useMemo } from 'react';
import { OptionsContext, useOuterOptions, useSource } from './context.ts';

/** Give `locale` and `messages`, or a `store`. A nested provider inherits what it leaves out. */
export interface TranslationProviderProps extends Partial<Omit<TranslatorOptions, 'namespace'>> {
  /** A locale store, which supplies the locale and its messages. */
  store?: TranslationSource;
  children?: ReactNode;
}

/** Makes a locale and its messages available to the hooks below it. */
export function TranslationProvider({
  store,
  children,
  ...props
}: TranslationProviderProps): ReactElement {
  const outer = useOuterOptions();
  const stored = useSource(store);
  const value = useMemo(
    () => inheritOptions(outer, { ...stored, ...props }),
    [
      outer,
      stored,
      props.locale,
      props.messages,
      props.fallbacks,
      props.timeZone,
      props.formats,
      props.onError,
    ],
  );
  return createElement(OptionsContext.Provider, { value }, children);
}
