import { useContext } from 'react';
import { siteRouting } from '../href/site-routing.ts';
import { RouteContext } from './route-context.ts';

/** The current page's path as its folders spell it, such as `/about` at `/es/sobre-nosotros`. */
export function usePathname(): `/${string}` {
  const route = useContext(RouteContext);
  if (route) return route.pathname;
  // Without the plugin, this throws with the likelier cause.
  siteRouting();
  throw new Error('Glossa: Link, usePathname and useRouter work only inside the App Router.');
}
