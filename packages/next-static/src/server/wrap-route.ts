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
  isClient: boolean;
  /** Its folders that are part of the URL. */
  segments: string[];
  /** The messages that its client components can use: one slice for each locale. */
  slices: TranslatorOptions[];
}

type Params = Record<string, string | string[] | undefined>;
type RouteProps = { params?: Promise<Params> };

/** Wraps a route file's component in one that settles the locale and sends the file's messages. */
export function wrapRoute(
  component: ComponentType<object>,
  route: RouteDescription,
): (props: RouteProps) => Promise<ReactElement> {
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
    const content =
      route.isPage && route.isClient && params
        ? createElement(ClientPage, { page: component, params: props.params })
        : createElement(component, props);
    const isNotFoundPage = route.isPage && route.segments.join('/') === '[locale]/404';
    const robots = { name: 'robots', content: 'noindex' };
    return createElement(
      MessagesProvider,
      { slice, segments },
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
