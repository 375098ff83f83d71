import { refuse, refuseUnknownFields } from '../refuse.ts';
import type { Service } from './definition.ts';

/** A service's origins. It has a public one only if it is open. */
export interface Origins {
  public: string | undefined;
  internal: string | undefined;
}

const ADDRESS = /^(?:https?:\/\/)?[^\s/\\?#@]+\/?$/i;

function toOrigin(name: string, scheme: string, host: string, port?: Service['port']): string {
  const address = port === undefined ? host : `${host.replace(/\/$/, '')}:${port}`;
  const url = address.includes('://') ? address : `${scheme}://${address}`;
  try {
    if (ADDRESS.test(address)) return new URL(url).origin;
  } catch {
    // Refused below, with the service's name.
  }
  return refuse(
    `The service "${name}" has the address "${address}". Give a host and one port, with no path.`,
  );
}

export function resolveService(name: string, service: Service): Origins {
  refuseUnknownFields(`The service "${name}"`, service, ['open', 'host', 'internalHost', 'port']);
  const { open, host, internalHost, port } = service;
  if (open === true && !host) refuse(`The service "${name}" is open, so it needs a \`host\`.`);
  if (port !== undefined && !internalHost) {
    refuse(
      `The service "${name}" has a \`port\` but no \`internalHost\`. A public port goes in \`host\`.`,
    );
  }
  return {
    public: open === true && host ? toOrigin(name, 'https', host) : undefined,
    internal: internalHost ? toOrigin(name, 'http', internalHost, port) : undefined,
  };
}

/** The origin for a link. The one address never stands in for the other. */
export function originOf(name: string, origins: Origins, isInternal: boolean): string {
  const fault = isInternal
    ? 'has no `internalHost`. Add one to call it from another service.'
    : 'is not open, so it has no public URL. Pass { internal: true }, or set `open: true`.';
  const origin = isInternal ? origins.internal : origins.public;
  return origin ?? refuse(`The service "${name}" ${fault}`, 'invalid-value');
}
