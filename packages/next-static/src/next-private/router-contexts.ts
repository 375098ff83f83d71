// Next has no public way to give its hooks a router outside an app.
import {
  AppRouterContext,
  type AppRouterInstance,
} from 'next/dist/shared/lib/app-router-context.shared-runtime.js';
import {
  PathnameContext,
  SearchParamsContext,
} from 'next/dist/shared/lib/hooks-client-context.shared-runtime.js';
import { RouterContext } from 'next/dist/shared/lib/router-context.shared-runtime.js';
import { type Context, createElement, type ReactNode, useContext, useMemo } from 'react';

const METHODS = ['push', 'replace', 'prefetch', 'back', 'forward', 'refresh'];
const IDLE_ROUTER = Object.fromEntries(METHODS.map((name) => [name, (): void => {}]));

/** Gives Next's hooks a router and an address. What a tool such as Storybook provides is kept. */
export function RouterContexts(props: {
  router: Partial<AppRouterInstance> | undefined;
  address: string;
  children?: ReactNode;
}): ReactNode {
  const outerRouter = useContext(AppRouterContext);
  const outerQuery = useContext(SearchParamsContext);
  const router = useMemo(
    () => ({ ...IDLE_ROUTER, ...outerRouter, ...props.router }) as AppRouterInstance,
    [outerRouter, props.router],
  );
  const url = useMemo(() => new URL(props.address, 'http://localhost'), [props.address]);
  const query = url.search || !outerQuery ? url.searchParams : outerQuery;
  // Outside a build, `next/link` is the Pages Router's, which takes an App Router's methods as well.
  const forLinks = { ...router, pathname: url.pathname, asPath: props.address, query: {} };
  const contexts = [
    [AppRouterContext, router],
    [RouterContext, forLinks],
    [PathnameContext, url.pathname],
    [SearchParamsContext, query],
  ] as [Context<unknown>, unknown][];
  return contexts.reduce(
    (children, [{ Provider }, value]) => createElement(Provider, { value }, children),
    props.children,
  );
}
