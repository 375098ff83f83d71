import type { Routing } from '@glossa/core/routing';

const HOST = /^(?:[\w.-]+|\[[\da-f:]+\])(?::\d{1,5})?$/i;

/** The host that a visitor asked for. A forwarded one counts only if it is one of the site's domains. */
export function publicHost(routing: Routing, headers: Pick<Headers, 'get'>): string | undefined {
  const [own, forwarded] = ['host', 'x-forwarded-host'].map((name) => {
    const host = headers.get(name)?.split(',')[0]?.trim() ?? '';
    return HOST.test(host) && URL.canParse(`https://${host}`) ? host : undefined;
  });
  const isDomain = (host: string | undefined): boolean =>
    !!host && routing.match(`https://${host}${routing.base}/`)?.source === 'domain';
  return routing.options.domains && !isDomain(own) && isDomain(forwarded) ? forwarded : own;
}
