import type { Encoder } from './fill.ts';
import type { Domain, Host, Site } from './site.ts';
import { decodeSegment, splitPath } from './split-path.ts';

/** A URL or a path, taken apart. */
export interface Address {
  /** Empty for a path. */
  origin: string;
  domain: Domain | undefined;
  segments: string[];
  hasSlash: boolean;
  /** The query and the hash. */
  suffix: string;
  /** Encodes a segment as this address did, so that switching there and back changes nothing. */
  encode: Encoder;
}

const ABSOLUTE = /^[a-z][a-z\d+.-]*:\/\//i;

export function parseAddress(site: Site, input: string | URL): Address {
  const text = `${input}`;
  const isAbsolute = ABSOLUTE.test(text);
  // Joined as text, since resolving `//host` against a base would read it as another site.
  const url = new URL(isAbsolute ? text : `http://path/${text.replace(/^\//, '')}`);
  const { pathname } = url;
  const written = new Map(pathname.split('/').map((part) => [decodeSegment(part), part]));
  return {
    origin: isAbsolute ? `${url.protocol}//${url.host}` : '',
    domain: isAbsolute ? site.domains?.at(url) : undefined,
    segments: splitPath(pathname),
    hasSlash: pathname.length > 1 && pathname.endsWith('/'),
    suffix: url.search + url.hash,
    encode: (part) => written.get(part) ?? encodeURIComponent(part),
  };
}

/** `Routing.prefixAt`. */
export function hostMode(site: Site, url: string | URL): Host['mode'] {
  return ((site.domains && parseAddress(site, url).domain) ?? site.host).mode;
}
