import { routedPathOf } from './site.ts';

// biome-ignore lint/suspicious/noConfusingVoidType: SvelteKit's own type says `void`.
type Rerouted = string | void;

/** SvelteKit's `reroute` hook. */
type Reroute = (event: { url: URL; fetch: typeof fetch }) => Rerouted | Promise<Rerouted>;

/**
 * Makes the `reroute` hook, by which `/de/über-uns` finds the page `/about`. The app's own hook is
 * given that page's URL.
 *
 * @example export const reroute = localizeReroute();
 */
export function localizeReroute(own?: Reroute): Reroute {
  return (event) => {
    const routed = routedPathOf(event.url);
    if (!own) return routed;
    const url = new URL(event.url);
    url.pathname = routed ?? url.pathname;
    const found = own({ ...event, url });
    return found instanceof Promise ? found.then((path) => path ?? routed) : (found ?? routed);
  };
}
