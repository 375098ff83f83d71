import {
  ambientSource,
  createFormatter,
  type Formatter,
  inheritOptions,
  type Locale,
  type Messages,
  type Namespace,
  remember,
  type SchemaOf,
  sharedCache,
  type TranslationSource,
  type TranslatorOptions,
} from '@glossa/core';
import type { Context, ReactElement, ReactNode } from 'react';
import * as React from 'react';
import { createReactTranslator, type ReactTranslator } from './translator.ts';

/** Give `locale` and `messages`, or a `store`. A nested provider inherits what it leaves out. */
export interface TranslationProviderProps extends Partial<Omit<TranslatorOptions, 'namespace'>> {
  /** A locale store, which supplies the locale and its messages. */
  store?: TranslationSource;
  children?: ReactNode;
}

type OptionsContextType = Context<TranslatorOptions | undefined>;

// An app may load this file twice, as a module and as CommonJS, and still needs one context.
// biome-ignore lint/suspicious/noAssignInExpressions: it is made by whichever copy comes first.
const OptionsContext = ((globalThis as Record<symbol, OptionsContextType>)[
  Symbol.for('glossa.context')
] ??= (React.createContext as () => OptionsContextType)());

const nothing = (): undefined => {};

const useSource = ({
  subscribe = nothing as never,
  getOptions = nothing,
}: Partial<TranslationSource> = {}): TranslatorOptions | undefined =>
  React.useSyncExternalStore(subscribe, getOptions, getOptions);

/** The options of the nearest provider, else of the request or page. */
const useOuterOptions = (): TranslatorOptions | undefined =>
  // biome-ignore lint/correctness/useHookAtTopLevel: a component cannot gain or lose a provider without being mounted anew.
  React.useContext(OptionsContext) ?? useSource(ambientSource());

const useOptions = (): TranslatorOptions => {
  const options = useOuterOptions();
  if (!options?.locale) throw Error('missing TranslationProvider');
  return options;
};

/** Makes a locale and its messages available to the hooks below it. */
export const TranslationProvider = ({
  store,
  children,
  ...props
}: TranslationProviderProps): ReactElement => {
  const options = inheritOptions(useOuterOptions(), useSource(store), props);
  // Props written inline are new on each render, yet `t` should stay the same.
  const onError = React.useRef<TranslatorOptions['onError']>(nothing);
  onError.current = options.onError;
  options.onError &&= (error) => onError.current?.(error);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the cache stands for all other options.
  const value = React.useMemo(
    () => options,
    [sharedCache(options), options.missingText, options.formatters],
  );
  return React.createElement(OptionsContext.Provider, { value }, children);
};

/** Components under one provider share a translator for each namespace. */
const translators = new WeakMap<TranslatorOptions, Map<Namespace | undefined, unknown>>();

/** The translator for the current locale. It stays the same until the provider's props change. */
export const useTranslations = <const Name extends Namespace | undefined = undefined>(
  namespace?: Name,
): ReactTranslator<SchemaOf<Name>> => {
  const options = useOptions();
  return remember(
    remember(translators, options, () => new Map()),
    namespace,
    () => createReactTranslator({ ...options, namespace }),
  ) as never;
};

/** The current locale. */
export const useLocale = (): Locale => useOptions().locale;

/** Formats numbers, dates and lists in the current locale and time zone. */
export const useFormatter = (): Formatter => {
  const options = useOptions();
  return React.useMemo(() => createFormatter(options.locale, options), [options]);
};

/** The time zone that dates are shown in; `undefined` where that is left to the machine. */
export const useTimeZone = (): string | undefined => useOptions().timeZone;

/** The catalog of the current locale, as the provider was given it. */
export const useMessages = (): Messages => useOptions().messages;

/**
 * The provider's `now`, else the time of the first render. With `updateInterval`, in milliseconds,
 * it starts there and then follows the clock.
 */
export const useNow = ({ updateInterval }: { updateInterval?: number } = {}): Date => {
  const fixed = useOptions().now?.valueOf();
  const start = React.useMemo(() => new Date(fixed ?? Date.now()), [fixed]);
  const [latest, setLatest] = React.useState<Date>();
  React.useEffect(() => {
    if (!updateInterval) return;
    const timer = setInterval(() => setLatest(new Date()), updateInterval);
    return () => clearInterval(timer);
  }, [updateInterval]);
  return !updateInterval && fixed !== undefined ? start : (latest ?? start);
};
