/** The request that is being answered, or the page that the browser shows. */
export interface Visit {
  locale: string;
  /** The URL as the visitor sees it. */
  url: URL;
  /** Whether the code that runs now may be a guard, and so is not shown that URL. */
  isGuard?: boolean;
  /** Whether the request is the call of a remote function. */
  isRemote?: boolean;
}

/** What differs between the server and the browser. Each fills it in as it starts. */
export const host: {
  visit(): Visit | undefined;
  /** Runs code that may be a guard. */
  asGuard<Result>(run: () => Result): Result;
} = { visit: () => undefined, asGuard: (run) => run() };

export function requireVisit(): Visit {
  const visit = host.visit();
  if (visit) return visit;
  throw Error(
    'No locale: call this during a request, and export handle = localizeHandle() from hooks.server.',
  );
}
