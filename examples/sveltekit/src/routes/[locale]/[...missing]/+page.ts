import { error } from '@sveltejs/kit';

/** Catches unknown paths inside the locale's layout, so that the error page is translated. */
export function load(): never {
  error(404);
}
