import type { Domain, Domains } from './site.ts';

/** A developer's own machine, as a host or an origin. */
export const LOOPBACK: RegExp =
  /^(?:\w+:\/\/)?(?:(?:[\w.-]+\.)?localhost|127\.0\.0\.1|\[::1\])(?::\d+)?\/?$/i;

/** `homes` has the host that links to each locale lead to. */
export function createDomains(
  domains: readonly Domain[],
  homes: Record<string, string>,
  isComplete: boolean,
): Domains {
  const byHost = new Map(domains.map((domain) => [new URL(domain.origin).host, domain]));
  return {
    at: (url) => byHost.get(url.host) ?? byHost.get(url.hostname),
    awayFrom(locale, from) {
      const home = byHost.get(homes[locale] as string);
      if (!home || !from?.origin) return home;
      if (from.domain) return from.domain.locales.includes(locale) ? undefined : home;
      // Any other host serves the locales that have no domain. If there are none, it is a preview.
      const isPreview = isComplete || (LOOPBACK.test(from.origin) && !LOOPBACK.test(home.origin));
      return isPreview ? undefined : home;
    },
  };
}
