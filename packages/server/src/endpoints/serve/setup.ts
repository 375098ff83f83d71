import { own } from '../own.ts';
import { listKnown, refuse, refuseUnknownFields } from '../refuse.ts';
import { isByteCount } from '../table/check-definition.ts';
import type { Endpoint } from '../table/definition.ts';
import type { Endpoints } from '../table/types.ts';
import type { AjvSource } from '../validation/check-value.ts';
import { isStandardSchema } from '../validation/schema.ts';
import { installedAjv } from './installed-ajv.ts';
import type { EndpointTracer, ServeOptions } from './options.ts';

const ONE_MEBIBYTE = 1_048_576;

/** The app's own function. Its types are checked where it is given. */
export type Callback = (first: never, second: never) => unknown;

/** The options, checked against the table. */
export interface Setup {
  /** The rows that this server runs. */
  rows: readonly Endpoint[];
  guards: ReadonlyMap<string, Callback>;
  gates: ReadonlyMap<string, Callback>;
  handlers: ReadonlyMap<string, Callback>;
  bodyLimit: number;
  challenge: string;
  ajv: AjvSource;
  tracer: EndpointTracer | undefined;
  report(error: unknown, request: Request, origin: string): void;
}

type Callbacks = Readonly<Record<string, Callback | undefined>> | undefined;

function selectRows(all: Endpoint[], service: string | undefined): Endpoint[] {
  if (service === undefined) return all;
  const services = [...new Set(all.flatMap((row) => row.service ?? []))];
  if (!services.includes(service)) {
    refuse(`No endpoint belongs to the service "${service}". ${listKnown(services)}`);
  }
  const served = all.filter((row) => (row.service ?? service) === service);
  // A clone keeps its parent, whose middleware it needs in whichever service it is.
  const ancestors = new Set(served.flatMap((row) => row.ancestors));
  return all.filter(
    (row) => served.includes(row) || (ancestors.has(row.name) && row.kind !== 'endpoint'),
  );
}

function collectChecks(
  rows: Endpoint[],
  kind: 'guards' | 'gates',
  given: Callbacks,
): Map<string, Callback> {
  const checks = new Map<string, Callback>();
  for (const row of rows) {
    for (const name of row[kind]) {
      const check = own(given, name);
      if (typeof check !== 'function') {
        const label = `The endpoint "${row.name}" has the unknown ${kind.slice(0, -1)} "${name}".`;
        refuse(`${label} Give serveEndpoints a function of that name in \`${kind}\`.`);
      }
      checks.set(name, check);
    }
  }
  return checks;
}

function collectHandlers({ endpoints }: Endpoints, given: Callbacks): Map<string, Callback> {
  for (const [name, handler] of Object.entries(given ?? {})) {
    const row = own(endpoints, name);
    if (!row) refuse(`The handler "${name}" has no endpoint. ${listKnown(Object.keys(endpoints))}`);
    if (handler === undefined) continue;
    if (typeof handler !== 'function') refuse(`The handler "${name}" must be a function.`);
    if (row.kind === 'alias' && handler !== own(given, row.clone)) {
      refuse(
        `"${name}" shares the route of "${row.clone}", so its handler would never run. Give it a path, method or service.`,
      );
    }
  }
  const find = (name: string | undefined): Callback | undefined =>
    name === undefined ? undefined : (own(given, name) ?? find(endpoints[name]?.clone));
  const handlers = new Map<string, Callback>();
  for (const name of Object.keys(endpoints)) {
    const handler = find(name);
    if (handler) handlers.set(name, handler);
  }
  return handlers;
}

/** Compiles JSON Schemas now, so that a broken one shows before some visitor meets it. */
function compileSchemas(rows: Endpoint[], source: AjvSource): void {
  for (const { name, schemas, responses } of rows) {
    const explain = (error: unknown): string => {
      const { message } = error as Error;
      const hint = /^unknown format/.test(message) ? '. Standard formats need "ajv-formats".' : '';
      return `A JSON Schema of the endpoint "${name}" cannot be used: ${message}${hint}`;
    };
    for (const schema of [...Object.values(schemas).flat(), ...Object.values(responses)]) {
      if (isStandardSchema(schema)) continue;
      const ajv = source(schema);
      if (ajv instanceof Promise) {
        ajv
          .then((loaded) => loaded.compile(schema))
          .catch((error) => console.error(explain(error)));
        continue;
      }
      try {
        ajv?.compile(schema);
      } catch (error) {
        refuse(explain(error));
      }
    }
  }
}

export function createSetup(api: Endpoints, options: ServeOptions): Setup {
  if (!api?.endpoints) refuse('serveEndpoints needs the result of defineEndpoints first.');
  refuseUnknownFields('The options object of serveEndpoints', options, [
    ...['guards', 'gates', 'handlers', 'service', 'i18n', 'namespaces', 'detect', 'cookie'],
    ...['queryName', 'bodyLimit', 'challenge', 'ajv', 'tracer', 'onError'],
  ]);
  const { bodyLimit = ONE_MEBIBYTE, challenge = 'Bearer', tracer, onError } = options;
  if (!isByteCount(bodyLimit)) refuse('`bodyLimit` must be a number of bytes.');
  const rows = selectRows(Object.values(api.endpoints), options.service);
  const setup: Setup = {
    rows,
    guards: collectChecks(rows, 'guards', options.guards),
    gates: collectChecks(rows, 'gates', options.gates),
    handlers: collectHandlers(api, options.handlers),
    bodyLimit,
    challenge,
    ajv: options.ajv ? () => options.ajv : installedAjv(),
    tracer,
    report(error, request, origin) {
      tracer?.error(error, { origin });
      if (onError) (async () => onError(error, request))().catch(console.error);
      else if (!tracer) console.error(`${origin} failed:`, error);
    },
  };
  compileSchemas(rows, setup.ajv);
  return setup;
}
