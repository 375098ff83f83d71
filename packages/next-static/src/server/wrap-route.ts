import type { TranslatorOptions } from '@glossa/core';
import { type ComponentType, createElement, Fragment, type ReactElement, Suspense } from 'react';
import { loadRequestConfig } from '../glossa-catalogs.ts';
import { site } from '../glossa-routing.ts';
import type { clientRoot } from '../next-private/client-roots.ts';
import { isClientReference, standingInFor } from '../next-private/references.ts';
import { type HeadScript, MessagesProvider } from '../route-provider.ts';
import { enterRoute, type Params, type Place } from './enter-route.ts';

/** What the loader knows about a route file. */
export interface RouteDescription {
  place: Place;
  /** The messages that its client components can use: one slice for each locale. */
  slices: TranslatorOptions[];
  /** Whether no layout around it has messages. */
  isOutermost?: boolean;
  /** In an export: its folders that are part of the URL, each a text or the name of a param. */
  segments?: (string | { param: string })[];
  /** For an exported layout: a regular expression for the paths that only parallel slots have a page for. */
  slotRoutes?: string;
  isExportedNotFound?: boolean;
  /** For an exported home page: the script that offers the visitor's language, and whose page gets it. */
  offer?: { locale: string; code: string };
}

/** Client code that few files need. A file that imports it brings it into its page. */
export interface RouteExtras {
  clientRoot?: typeof clientRoot;
  HeadScript?: typeof HeadScript;
}

type RouteProps = { params?: Promise<Params> };

/** Wraps a route file's component in one that settles the locale and sends the file's messages. */
export function wrapRoute(
  component: ComponentType<object>,
  route: RouteDescription & RouteExtras,
): (props: RouteProps) => Promise<ReactElement> | ReactElement {
  const inner = (props: RouteProps): Promise<ReactElement> => withMessages(component, route, props);
  // `cacheComponents` wants a boundary around all that waits for a request, here the whole document.
  const waitsForRequest = site.mode === 'cookie' || loadRequestConfig;
  const needsBoundary = site.cacheComponents && route.isOutermost && waitsForRequest;
  const bounded = (props: RouteProps): ReactElement =>
    createElement(Suspense, null, createElement(inner, props));
  return standingInFor(component, needsBoundary ? bounded : inner);
}

async function withMessages(
  component: ComponentType<object>,
  route: RouteDescription & RouteExtras,
  props: RouteProps,
): Promise<ReactElement> {
  const { place, slotRoutes, offer, clientRoot, HeadScript } = route;
  const { locale, settings } = await enterRoute(place, props?.params);
  const params = props?.params instanceof Promise ? props.params : undefined;
  const content =
    params && clientRoot && isClientReference(component)
      ? clientRoot(component, props)
      : createElement(component, props);
  const extra = route.isExportedNotFound
    ? createElement('meta', { name: 'robots', content: 'noindex' })
    : HeadScript && offer?.locale === locale && createElement(HeadScript, { code: offer.code });
  const shared = Object.entries(settings ?? {}).filter(([, value]) => typeof value !== 'function');
  const own = route.slices.find((each) => each.locale === locale) as TranslatorOptions;
  return createElement(
    MessagesProvider,
    {
      slice: route.isOutermost ? { ...own, ...Object.fromEntries(shared) } : own,
      ...(place === 'outside' && site.mode !== 'cookie' && { isOutside: true }),
      ...(route.segments && { segments: params ? fill(route.segments, await params) : [] }),
      ...(slotRoutes && { slotRoutes }),
    },
    extra ? createElement(Fragment, null, extra, content) : content,
  );
}

/** Settles the locale before `generateMetadata` or `generateViewport`, which Next runs on their own. */
export function wrapMetadata<Result>(
  generate: (props: RouteProps, ...rest: unknown[]) => Result,
  place: Place,
): (props: RouteProps, ...rest: unknown[]) => Promise<Result> {
  return standingInFor(generate, async (props: RouteProps, ...rest: unknown[]) => {
    await enterRoute(place, props?.params);
    return generate(props, ...rest);
  });
}

function fill(segments: NonNullable<RouteDescription['segments']>, params: Params): string[] {
  return segments.flatMap((each) => (typeof each === 'string' ? each : (params[each.param] ?? [])));
}
