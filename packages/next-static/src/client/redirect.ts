import * as navigation from 'next/navigation.js';
import * as React from 'react';
import { siteRouting } from '../glossa-routing.ts';
import { createRedirect, type Redirect } from '../href/create-redirect.ts';
import { homeOrigin } from '../href/localize-href.ts';
import { RouteContext, shown } from './route-context.ts';

function here(): { locale: string | undefined; origin: string | undefined } {
  if (typeof window !== 'undefined') return { locale: shown.locale, origin: location.origin };
  // On the server, client code runs only to render.
  const locale = React.use(RouteContext)?.locale;
  return { locale, origin: locale && homeOrigin(siteRouting(), locale) };
}

/** Next's `redirect`, to a page in the current locale or in `locale`. It takes the targets of `Link`. */
export const redirect: Redirect = /* @__PURE__ */ createRedirect(
  (...given) => navigation.redirect(...given),
  here,
);

/** Like `redirect`, with the status 308. */
export const permanentRedirect: Redirect = /* @__PURE__ */ createRedirect(
  (...given) => navigation.permanentRedirect(...given),
  here,
);
