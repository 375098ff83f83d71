import type { Domain, Domains } from './site.ts';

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
      // Where every locale has a domain, any other host is a preview or a developer's.
      const stays = from?.domain
        ? from.domain.locales.includes(locale)
        : from?.origin && isComplete;
      return stays ? undefined : byHost.get(homes[locale] as string);
    },
  };
}
