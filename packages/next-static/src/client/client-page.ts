import { type ComponentType, createElement, type ReactElement, useMemo } from 'react';

type Query = Record<string, string | string[]>;

/**
 * Renders a `'use client'` page with the props that Next gives one. The server cannot pass on
 * `searchParams`: sending the promise counts as reading it, which a static export forbids.
 */
export function ClientPage(props: { page: ComponentType<object>; params: unknown }): ReactElement {
  const searchParams = useMemo(readQuery, []);
  return createElement(props.page, { params: props.params, searchParams } as object);
}

function readQuery(): Promise<Query> {
  if (typeof window === 'undefined') {
    const refusal = Promise.reject<Query>(
      new Error('An exported page cannot render its searchParams. Call useSearchParams() instead.'),
    );
    // It is an error only for a page that reads it.
    refusal.catch(() => {});
    return refusal;
  }
  // A client-side navigation updates the address when it commits, after this render.
  return new Promise((resolve) => {
    setTimeout(() => {
      const search = new URLSearchParams(location.search);
      const entries = [...search.keys()].map((name) => {
        const values = search.getAll(name);
        return [name, values.length > 1 ? values : values[0]];
      });
      resolve(Object.fromEntries(entries));
    });
  });
}
