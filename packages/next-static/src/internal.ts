// For the code that the loader writes; no part of the public API. Client modules get this file and
// server components get internal-server.ts.
import { type ComponentType, createElement, type ReactElement } from 'react';
import { LastMessagesProvider } from './route-provider.ts';

/** Outside server components a route file is an ordinary module, and its export stays as it is. */
export function wrapRoute<Component>(component: Component): Component {
  return component;
}

export const wrapMetadata: typeof wrapRoute = wrapRoute;
export const clientRoot: undefined = undefined;
export const HeadScript: undefined = undefined;

/** Gives `global-error` the messages of the layout that it replaces. */
export function wrapGlobalError(
  component: ComponentType<object>,
  locale: string,
): ComponentType<object> {
  return (props): ReactElement =>
    createElement(LastMessagesProvider, { locale }, createElement(component, props));
}
