import type { TranslatorOptions } from '@glossa/core';
import { TranslationProvider } from '@glossa/react';
import { useSelectedLayoutSegments } from 'next/navigation.js';
import {
  createElement,
  type ReactElement,
  type ReactNode,
  useContext,
  useEffect,
  useMemo,
} from 'react';
import { RouteContext, type RouteState } from './route-context.ts';
import { noteSeen, seenLayers } from './seen-messages.ts';
import { useSlotPath } from './use-slot-path.ts';

interface Props {
  slice: TranslatorOptions;
  /** The path segments down to the wrapped file. */
  segments: string[];
  slotRoutes?: string[];
  children?: ReactNode;
}

const isBrowser = typeof window !== 'undefined';
const loadedPath = isBrowser ? location.pathname : undefined;
let outermost: TranslatorOptions | undefined;

/** Hands one route file's messages to the client components below it. */
export function MessagesProvider(props: Props): ReactElement {
  const { slice, children } = props;
  const outer = useContext(RouteContext);
  useMemo(() => isBrowser && noteSeen(slice), [slice]);

  // Next keeps a layout above `[locale]` as it is, in the language that it was loaded in.
  const isOuterStale = outer !== undefined && outer.locale !== slice.locale;
  useEffect(() => {
    if (isOuterStale && location.pathname !== loadedPath) location.reload();
  }, [isOuterStale]);

  return outer
    ? createElement(TranslationProvider, slice, children)
    : createElement(OutermostProvider, props);
}

function OutermostProvider({ slice, segments, slotRoutes, children }: Props): ReactElement {
  const { locale } = slice;
  // The router's tree is the same in the exported HTML and in the browser; the URL is not.
  const below = useSelectedLayoutSegments().filter(
    (name) => !/^(\(.*\)$|@|__DEFAULT__$)/.test(name),
  );
  const all = [...segments, ...below].map((name) => (name === '/_not-found' ? '404' : name));
  const isLocalized = all[0] === locale;
  const treePath = `/${all.slice(isLocalized ? 1 : 0).join('/')}` as const;
  // A 404 page is shown at any address.
  const pathname =
    useSlotPath(isLocalized && treePath !== '/404' ? slotRoutes : undefined) ?? treePath;
  const state = useMemo(
    (): RouteState => ({ locale, pathname, isLocalized }),
    [locale, pathname, isLocalized],
  );
  const options = useMemo(() => {
    if (!isBrowser) return slice;
    outermost = { ...slice, fallbacks: [...(slice.fallbacks ?? []), ...seenLayers(slice)] };
    return outermost;
  }, [slice]);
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
  const state: RouteState = { locale: outermost?.locale ?? locale, pathname: '/' };
  return createElement(
    RouteContext,
    { value: state },
    createElement(TranslationProvider, outermost ?? { locale, messages: {} }, children),
  );
}
