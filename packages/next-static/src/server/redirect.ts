import { siteRouting } from '../glossa-routing.ts';
import { createRedirect, type Redirect } from '../href/create-redirect.ts';
import { homeOrigin } from '../href/localize-href.ts';
import { peekLocale } from './get-visit.ts';
import { originOf } from './visitor-locale.ts';
import { next } from './work-scope.ts';

function here(): { locale: string | undefined; origin: string | undefined } {
  const locale = peekLocale();
  const requested = originOf(next().currentWork()?.headers);
  return { locale, origin: requested ?? (locale && homeOrigin(siteRouting(), locale)) };
}

/** Next's `redirect`, to a page in the current locale or in `locale`. It takes the targets of `Link`. */
export const redirect: Redirect = /* @__PURE__ */ createRedirect(
  (...given) => next().redirect(...given),
  here,
);

/** Like `redirect`, with the status 308. */
export const permanentRedirect: Redirect = /* @__PURE__ */ createRedirect(
  (...given) => next().permanentRedirect(...given),
  here,
);
