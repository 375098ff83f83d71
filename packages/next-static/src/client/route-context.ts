import { type Context, createContext } from 'react';

/** What the outermost layout knows about the page. */
export interface RouteState {
  locale: string;
  pathname: `/${string}`;
}

export const RouteContext: Context<RouteState | undefined> = createContext<RouteState | undefined>(
  undefined,
);
