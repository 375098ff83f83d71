import type { TranslatorOptions } from '@glossa/core';
import { notFound } from 'next/navigation';
import { type ComponentType, createElement, Fragment, type ReactElement } from 'react';
import { siteRouting } from '../href/site-routing.ts';
import { ClientPage, MessagesProvider } from '../route-provider.ts';
import { getLocale } from './get-locale.ts';
import { renderScope } from './render-scope.ts';

/** What the loader knows about a route file. */
export interface RouteDescription {
  isPage: boolean;
  /** Its folders that are part of the URL. */
  segments: string[];
  /** The messages that its client components can use: one slice for each locale. */
  slices: TranslatorOptions[];
  /** For a layout: the app's patterns that only parallel slots have a page for. */
  slotRoutes?: string[];
}

type Params = Record<string, string | string[] | undefined>;
type RouteProps = { params?: Promise<Params>; searchParams?: unknown };

const CLIENT_REFERENCE = Symbol.for('react.client.reference');

/** Wraps a route file's component in one that settles the locale and sends the file's messages. */
export function wrapRoute(
  component: ComponentType<object>,
  route: RouteDescription,
): (props: RouteProps) => Promise<ReactElement> {
  // A file without 'use client' may still export a client component, from another file.
  const isClient = (component as { $$typeof?: symbol })?.$$typeof === CLIENT_REFERENCE;
  return async (props) => {
    // Only what Next passes is awaited: a file may also be rendered by another, with its own props.
    const params = props?.params instanceof Promise ? await props.params : undefined;
    const segments = params ? fillSegments(route.segments, params) : [];
    const scope = renderScope();
    if (scope && params) {
      const named = route.segments[0] === '[locale]' ? segments[0] : undefined;
      // In development `/anything` reaches `[locale]`; a build goes on to fail with the cause.
      const isUnknown = named && !siteRouting().locales.includes(named);
      if (isUnknown && process.env.NODE_ENV === 'development') notFound();
      scope.locale ??= named;
      if (route.isPage) scope.segments ??= segments;
    }

    const locale = await getLocale();
    const slice = route.slices.find((each) => each.locale === locale) as TranslatorOptions;
    // Next gives `searchParams` to pages, and to the `default` files that stand in for them.
    const content =
      isClient && params && 'searchParams' in props
        ? createElement(ClientPage, { page: component, params: props.params })
        : createElement(component, props);
    const isNotFoundPage = route.isPage && route.segments.join('/') === '[locale]/404';
    const robots = { name: 'robots', content: 'noindex' };
    return createElement(
      MessagesProvider,
      { slice, segments, ...(route.slotRoutes && { slotRoutes: route.slotRoutes }) },
      isNotFoundPage
        ? createElement(Fragment, null, createElement('meta', robots), content)
        : content,
    );
  };
}

function fillSegments(segments: string[], params: Params): string[] {
  return segments.flatMap((segment) => {
    const name = /^\[+(?:\.\.\.)?(.+?)\]+$/.exec(segment)?.[1];
    return name ? (params[name] ?? []) : segment;
  });
}
