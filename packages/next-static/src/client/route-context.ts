import { type Context, createContext } from 'react';

/** What the outermost layout knows about the page. */
export interface RouteState {
  locale: string;
  pathname: `/${string}`;
  /** Whether the page is inside `[locale]`, and so has versions in other locales. */
  isLocalized?: boolean;
}

export const RouteContext: Context<RouteState | undefined> = createContext<RouteState | undefined>(
  undefined,
);
