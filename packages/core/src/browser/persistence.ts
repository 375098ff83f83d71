import { readCookie } from '../locale/read-cookie.ts';

const ONE_YEAR_IN_SECONDS = 31_536_000;

/** A place where the browser keeps the visitor's choice. */
export interface Persistence {
  read(): string | null | undefined;
  write(locale: string): void;
}

/** Storage throws where it is blocked or full. The choice then lasts as long as the page. */
function tolerant({ read, write }: Persistence): Persistence {
  const attempt = <Result>(action: () => Result): Result | undefined => {
    try {
      return action();
    } catch {
      return undefined;
    }
  };
  return { read: () => attempt(read), write: (locale) => attempt(() => write(locale)) };
}

export function localStoragePersistence(key: string): Persistence {
  return tolerant({
    read: () => localStorage.getItem(key),
    write: (locale) => localStorage.setItem(key, locale),
  });
}

export function cookiePersistence(name: string): Persistence {
  return tolerant({
    read: () => readCookie(document.cookie, name),
    write(locale) {
      const secure = location.protocol === 'https:' ? '; Secure' : '';
      // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API is absent over plain HTTP, and is async.
      document.cookie = `${name}=${encodeURIComponent(locale)}; Path=/; Max-Age=${ONE_YEAR_IN_SECONDS}; SameSite=Lax${secure}`;
    },
  });
}
