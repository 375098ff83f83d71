// A wrapped `'use client'` page is no client page to Next. Passing it the server's `searchParams`
// would make it dynamic whether it reads them or not, so it gets Next's own root for such a file.
import { ClientPageRoot } from 'next/dist/client/components/client-page.js';
import { ClientSegmentRoot } from 'next/dist/client/components/client-segment.js';
import { type ComponentType, createElement, type ReactElement } from 'react';

/** Renders a client page or layout with the `params` and `searchParams` that Next gives one. */
export function clientRoot(Component: ComponentType<object>, props: object): ReactElement {
  // With none from the server, the roots read them from the router.
  const shared = { Component, serverProvidedParams: null };
  if ('searchParams' in props) return createElement(ClientPageRoot, shared);
  const slots = Object.fromEntries(Object.entries(props).filter(([name]) => name !== 'params'));
  return createElement(ClientSegmentRoot, { ...shared, slots });
}
