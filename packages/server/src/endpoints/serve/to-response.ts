import type { Endpoint } from '../table/definition.ts';
import { type AjvSource, checkValue } from '../validation/check-value.ts';
import type { Schema } from '../validation/schema.ts';
import { responseSchema } from '../validation/validate-endpoint.ts';
import { readOutcome } from './outcome.ts';

/** By its tag, since a framework may bring a Response class of its own. */
export function isResponse(value: unknown): value is Response {
  return value instanceof Response || Object.prototype.toString.call(value) === '[object Response]';
}

/** As JSON these come out as `{}`, or as a list of numbers. */
function isBinary(value: unknown): boolean {
  const kinds = [ArrayBuffer, Blob, ReadableStream];
  return ArrayBuffer.isView(value) || kinds.some((kind) => value instanceof kind);
}

async function conform(
  name: string,
  schema: Schema,
  given: unknown,
  ajv: AjvSource,
): Promise<unknown> {
  const { value, issues } = await checkValue(schema, given, false, ajv);
  if (!issues.length) return value;
  const faults = issues.map(({ path, code }) => `${path.join('.') || 'the value'}: ${code}`);
  throw Error(`The response of "${name}" does not fit its schema (${faults.join(', ')}).`);
}

/** Turns a handler's result into a Response. Throws if it does not fit the schema for its status. */
export async function toResponse(
  endpoint: Endpoint,
  result: unknown,
  ajv: AjvSource,
): Promise<Response> {
  if (result instanceof Error) throw result;
  if (isResponse(result)) {
    const schema = responseSchema(endpoint, result.status);
    // Other content may be a stream that never ends.
    const isJson = /[/+]json\s*(?:;|$)/i.test(result.headers.get('content-type') ?? '');
    if (schema && isJson && result.body)
      await conform(endpoint.name, schema, await result.clone().json(), ajv);
    return result;
  }
  const { status, value, headers } = readOutcome(result);
  if (isBinary(value)) {
    throw TypeError(`The handler "${endpoint.name}" returned bytes. Return new Response(bytes).`);
  }
  const schema = status === 204 ? undefined : responseSchema(endpoint, status);
  const sent = schema ? await conform(endpoint.name, schema, value, ajv) : value;
  return sent === undefined
    ? new Response(null, { status, headers })
    : Response.json(sent, { status, headers });
}
