import { cache } from 'react';

// Next renders the files of a route side by side, so one may ask before another has answered. No
// I/O lies between the two, only tasks; after this many, the route has no such file.
const TURNS_TO_WAIT = 20;

/** What the files of the route being rendered have told about it. */
export interface RenderScope {
  locale?: string;
  /** The page's path segments, the locale included. */
  segments?: string[];
  /** The locale once it is settled, for the hooks, which cannot wait. */
  settledLocale?: string;
}

const scopeOfRender = cache((): RenderScope => ({}));

/** The scope of the current render. Route handlers and `generateStaticParams` have none. */
export function renderScope(): RenderScope | undefined {
  const scope = scopeOfRender();
  return scope === scopeOfRender() ? scope : undefined;
}

/** Waits for a file of the route to fill in a field. */
export async function waitFor<Field extends keyof RenderScope>(
  scope: RenderScope,
  field: Field,
): Promise<RenderScope[Field]> {
  for (let turn = 0; turn < TURNS_TO_WAIT && !scope[field]; turn++) {
    await new Promise((resolve) => setTimeout(resolve));
  }
  return scope[field];
}
