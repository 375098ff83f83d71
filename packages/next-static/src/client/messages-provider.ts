import type { TranslatorOptions } from '@glossa/core';
import { TranslationProvider, useLocale } from '@glossa/react';
import { useRouter } from 'next/navigation.js';
import {
  createElement,
  type ReactElement,
  type ReactNode,
  useContext,
  useEffect,
  useLayoutEffect,
  useMemo,
} from 'react';
import { formatters } from '../glossa-formatters.ts';
import { site } from '../glossa-routing.ts';
import { keepRootAttributes } from './keep-root-attributes.ts';
import { RouteContext, type RouteState, shown } from './route-context.ts';
import { noteSeen, seenLayers } from './seen-messages.ts';
import { useExportedPage } from './use-exported-page.ts';

interface Props {
  slice: TranslatorOptions;
  /** Whether the file is outside `[locale]` in an app that has one. */
  isOutside?: boolean;
  /** In an export: the path segments down to the wrapped file. */
  segments?: string[];
  slotRoutes?: string;
  children?: ReactNode;
}

const isBrowser = typeof window !== 'undefined';
const loadedPath = isBrowser ? location.pathname : undefined;
let outermost: TranslatorOptions | undefined;

/** Hands one route file's messages to the client components below it. */
export function MessagesProvider(props: Props): ReactNode {
  const { slice, isOutside, children } = props;
  const outer = useContext(RouteContext);
  // biome-ignore lint/correctness/useHookAtTopLevel: a file cannot gain or lose a layout without being mounted anew.
  const above = outer && useLocale();
  const { refresh } = useRouter();
  useMemo(() => isBrowser && noteSeen(slice), [slice]);
  useLayoutEffect(() => {
    if (site.mode === 'export' || isOutside) return;
    shown.localizedFiles++;
    return () => void shown.localizedFiles--;
  }, [isOutside]);

  // Next keeps a layout whose URL has not changed, in the language that it was loaded in.
  const isOuterStale = outer !== undefined && outer.locale !== slice.locale;
  useEffect(() => {
    if (!isOuterStale) return;
    if (site.mode !== 'export') refresh();
    else if (location.pathname !== loadedPath) location.reload();
  }, [isOuterStale, refresh]);

  if (!outer) return createElement(OutermostProvider, props);
  // The cookie has changed in another tab, and this slice lacks what the layouts are to bring.
  if (isOuterStale && site.mode === 'cookie') return null;
  // A provider of the app's own, in a layout above, keeps the locale that it has chosen.
  const isOverruled = above !== slice.locale && !isOuterStale;
  return createElement(TranslationProvider, isOverruled ? {} : slice, children);
}

function OutermostProvider({ slice, segments = [], slotRoutes, children }: Props): ReactElement {
  const { locale } = slice;
  const { pathname, isLocalized } =
    // biome-ignore lint/correctness/useHookAtTopLevel: `site` is a constant.
    site.mode === 'export' ? useExportedPage(locale, segments, slotRoutes) : {};
  const state = useMemo(
    (): RouteState => ({ locale, pathname, isLocalized }),
    [locale, pathname, isLocalized],
  );
  const options = useMemo(() => {
    if (!isBrowser) return { ...slice, formatters };
    outermost = {
      ...slice,
      formatters,
      fallbacks: [...(slice.fallbacks ?? []), ...seenLayers(slice)],
    };
    return outermost;
  }, [slice]);
  // A child may redirect before any effect has run.
  if (isBrowser) shown.locale = locale;
  useLayoutEffect(() => {
    shown.locale = locale;
  }, [locale]);
  useLayoutEffect(keepRootAttributes, []);
  return createElement(
    RouteContext,
    { value: state },
    createElement(TranslationProvider, options, children),
  );
}

/** For `global-error`, which replaces every layout: it gets what the outermost one had. */
export function LastMessagesProvider(props: {
  locale: string;
  children?: ReactNode;
}): ReactElement {
  const { locale, children } = props;
  const state: RouteState = {
    locale: outermost?.locale ?? locale,
    pathname: '/',
    isLocalized: false,
  };
  return createElement(
    RouteContext,
    { value: state },
    createElement(TranslationProvider, outermost ?? { locale, messages: {} }, children),
  );
}
