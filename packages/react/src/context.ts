import { ambientSource, type TranslationSource, type TranslatorOptions } from '@glossa/core';
import { createContext, useContext, useSyncExternalStore } from 'react';

export const OptionsContext = createContext<TranslatorOptions | undefined>(undefined);

const nothing = (): undefined => {};
const NO_SOURCE: TranslationSource = { subscribe: () => nothing, getOptions: nothing };

export function useSource({ subscribe, getOptions } = NO_SOURCE): TranslatorOptions | undefined {
  return useSyncExternalStore(subscribe, getOptions, getOptions);
}

/** The options of the nearest provider, else of the request or page. */
export function useOuterOptions(): TranslatorOptions | undefined {
  const ambient = useSource(ambientSource());
  return useContext(OptionsContext) ?? ambient;
}
