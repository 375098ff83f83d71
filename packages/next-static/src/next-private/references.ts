// Next calls a route's exports differently by what React has marked them as.

type Marked = { $$typeof?: symbol; $$id?: string } | undefined;

/** A file without 'use client' may still export a client component, from another file. */
export function isClientReference(value: unknown): boolean {
  return (value as Marked)?.$$typeof === Symbol.for('react.client.reference');
}

/**
 * Marks a wrapper as the `'use cache'` function that it calls. Next then adds the prop that keeps
 * `searchParams` and unknown params out of the cache's key.
 */
export function standingInFor<Wrapper extends object>(inner: unknown, wrapper: Wrapper): Wrapper {
  const { $$typeof } = (inner as Marked) ?? {};
  if ($$typeof !== Symbol.for('react.server.reference')) return wrapper;
  return Object.assign(wrapper, { $$typeof, $$id: (inner as Marked)?.$$id });
}
