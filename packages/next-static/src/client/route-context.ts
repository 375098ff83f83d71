import { type Context, createContext } from 'react';

/** What the outermost layout knows about the page. */
export interface RouteState {
  locale: string;
  /** Known in an export alone. On a server, a component that needs it reads the address. */
  pathname?: `/${string}` | undefined;
  /** Whether the page has versions in other locales. Known with the pathname. */
  isLocalized?: boolean | undefined;
}

export const RouteContext: Context<RouteState | undefined> = createContext<RouteState | undefined>(
  undefined,
);

/** What is on the screen, for code that runs outside a render. It stays empty on a server. */
export const shown: { locale?: string; localizedFiles: number } = { localizedFiles: 0 };
