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

function toAddress(url: URL, origin = '', domain?: Domain): Address {
  const { pathname } = url;
  const written = new Map(pathname.split('/').map((part) => [decodeSegment(part), part]));
  return {
    origin,
    domain,
    segments: splitPath(pathname),
    hasSlash: /.\/$/.test(pathname),
    suffix: url.search + url.hash,
    encode: (part) => written.get(part) ?? encodeURIComponent(part),
  };
}

/** The path is joined as text, since resolving `//host` against a base would read it as another site. */
export function parsePath(path: string): Address {
  return toAddress(new URL(`http://path/${path.replace(/^\//, '')}`));
}

export function parseAddress(site: Site, input: string | URL): Address {
  if (!ABSOLUTE.test(`${input}`)) return parsePath(`${input}`);
  const url = new URL(input);
  return toAddress(url, `${url.protocol}//${url.host}`, site.domains?.at(url));
}

/** `Routing.prefixAt`. */
export function hostMode(site: Site, url: string | URL): Host['mode'] {
  return ((site.domains && parseAddress(site, url).domain) ?? site.host).mode;
}
