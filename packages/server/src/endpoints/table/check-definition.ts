import { refuse, refuseUnknownFields } from '../refuse.ts';
import { isStandardSchema, PARTS, type Schema } from '../validation/schema.ts';
import type { EndpointDefinition } from './definition.ts';

const METHOD = /^(?:[a-z-]+|\*)$/i;
const STATUS = /^(?:[1-5](?:\d\d|xx)|default)$/i;

const isText = (value: unknown): value is string => typeof value === 'string';
const isFlag = (value: unknown): boolean => typeof value === 'boolean';
const isList = (value: unknown): boolean => Array.isArray(value) && value.every(isText);
const isFilled = (values: unknown[], test: (value: unknown) => boolean): boolean =>
  values.length > 0 && values.every(test);
const isMethod = (value: unknown): boolean => isText(value) && METHOD.test(value);

function isPlainObject(value: unknown): value is object {
  if (!value || typeof value !== 'object') return false;
  return !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);
}

/** `{ id: z.string() }` is an easy slip, and no JSON Schema. */
function isSchema(value: unknown): boolean {
  if (isStandardSchema(value)) return true;
  return isPlainObject(value) && !Object.values(value).some(isStandardSchema);
}

export function isByteCount(value: unknown): boolean {
  return typeof value === 'number' && value >= 0;
}

/** The response schemas by status, whichever way they were given. */
export function responsesOf(response: Schema | undefined): Record<string, Schema> {
  if (response === undefined) return {};
  const isByStatus =
    isPlainObject(response) && isFilled(Object.keys(response), (key) => STATUS.test(`${key}`));
  if (!isByStatus) return { '2xx': response };
  return Object.fromEntries(
    Object.entries(response).map(([status, schema]) => [status.toLowerCase(), schema]),
  );
}

type Rule = [test: (value: unknown) => boolean, expected: string];

function fieldRules(): Record<string, Rule> {
  const schema = 'a Standard Schema, such as z.object({ … }), or a JSON Schema';
  return {
    path: [
      (path) => isText(path) || (isPlainObject(path) && isFilled(Object.values(path), isText)),
      'a path, or a path for each locale',
    ],
    method: [(method) => isFilled([method].flat(), isMethod), 'an HTTP method, or a list of them'],
    parent: [isText, 'a name'],
    clone: [isText, 'a name'],
    guards: [isList, 'a list of names; the functions go to serveEndpoints'],
    gates: [isList, 'a list of names; the functions go to serveEndpoints'],
    service: [isText, 'a name'],
    prefix: [isFlag, 'true or false'],
    always: [isFlag, 'true or false'],
    match: [(match) => typeof match === 'function', 'a function'],
    ...Object.fromEntries(PARTS.map((part) => [part, [isSchema, schema]])),
    response: [
      (response) => Object.values(responsesOf(response as Schema)).every(isSchema),
      `${schema}, or one for each status`,
    ],
    bodyLimit: [isByteCount, 'a number of bytes'],
    meta: [() => true, ''],
  };
}

/** Refuses a row that has an unknown field, or a field of the wrong kind. */
export function checkDefinition(name: string, definition: EndpointDefinition): void {
  const label = `The endpoint "${name}"`;
  if (!isPlainObject(definition)) refuse(`${label} must be an object, such as { path: '/users' }.`);
  const rules = fieldRules();
  refuseUnknownFields(label, definition, Object.keys(rules));
  for (const [field, value] of Object.entries(definition)) {
    const [test, expected] = rules[field] as Rule;
    if (value !== undefined && !test(value)) refuse(`${label}: \`${field}\` must be ${expected}.`);
  }
}
