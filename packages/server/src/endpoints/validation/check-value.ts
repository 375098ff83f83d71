import { own } from '../own.ts';
import { refuse } from '../refuse.ts';
import { type Issue, readAjvError, readStandardIssue } from './read-issue.ts';
import { type AjvError, type AjvInstance, isStandardSchema, type Schema } from './schema.ts';

/** A megabyte of wrong items must not become many megabytes of errors. */
export const MOST_ISSUES = 100;
/** An Ajv that stops at its first error needs a round for each field. */
const MOST_ROUNDS = 32;
const DECIMAL = /^-?\d+(?:\.\d+)?$/;

type Fields = Record<string, unknown>;

export interface Verdict {
  value: unknown;
  issues: Issue[];
}

/** Gives the Ajv for a JSON Schema. */
export type AjvSource = (schema: object) => AjvInstance | Promise<AjvInstance> | undefined;

function valueAt(value: unknown, path: readonly string[]): unknown {
  return path.reduce((parent, step) => own(Object(parent), step), value);
}

async function runAjv(schema: object, value: unknown, source: AjvSource): Promise<Verdict> {
  const ajv =
    (await source(schema)) ??
    refuse('A JSON Schema needs Ajv. Pass { ajv: new Ajv({ allErrors: true }) }.');
  const validate = ajv.compile(schema);
  const result = validate(value);
  let errors = result ? [] : validate.errors;
  if (result instanceof Promise) {
    errors = await result.then(
      () => [],
      (error: { errors?: AjvError[] }) => error.errors ?? Promise.reject(error),
    );
  }
  return {
    value,
    issues: errors?.slice(0, MOST_ISSUES).map(readAjvError) ?? [{ code: 'invalid', path: [] }],
  };
}

async function run(schema: Schema, value: unknown, source: AjvSource): Promise<Verdict> {
  if (!isStandardSchema(schema)) return runAjv(schema, value, source);
  const { vendor } = schema['~standard'];
  const result = await schema['~standard'].validate(value);
  if (!result.issues) return { value: result.value, issues: [] };
  const issues = result.issues
    .slice(0, MOST_ISSUES)
    .flatMap((issue) => readStandardIssue(vendor, issue));
  return { value, issues: issues.length ? issues : [{ code: 'invalid', path: [] }] };
}

function convert(text: string, expected: unknown): unknown {
  if (expected === 'array') return [text];
  // A ticked checkbox sends "on".
  if (expected === 'boolean' && /^(?:true|false|on)$/.test(text)) return text !== 'false';
  if (!DECIMAL.test(text)) return text;
  if (expected === 'bigint' && !text.includes('.')) return BigInt(text);
  // Rounding a long id would name another record.
  const isExact = Math.abs(Number(text)) <= Number.MAX_SAFE_INTEGER;
  return isExact && (expected === 'number' || expected === 'integer') ? Number(text) : text;
}

function expectedType({ code, values }: Issue, text: string): unknown {
  if (code !== 'oneOf') return code === 'type' && values?.expected;
  // Text that is among the options, and was refused all the same, stands for a number or a boolean.
  const isListed = `${values?.options}`.split(', ').includes(text);
  return isListed && (DECIMAL.test(text) ? 'number' : 'boolean');
}

/** Turns text into the number, boolean or list that the schema asked for. Tells if any changed. */
function convertFields(fields: Fields, issues: readonly Issue[]): boolean {
  let isChanged = false;
  for (const issue of issues) {
    const { path } = issue;
    const text = valueAt(fields, path);
    if (typeof text !== 'string' || path.length > 2) continue;
    const value = convert(text, expectedType(issue, text));
    const parent = valueAt(fields, path.slice(0, -1));
    if (value === text || typeof parent !== 'object') continue;
    Object.defineProperty(parent, path.at(-1) as string, { value });
    isChanged = true;
  }
  return isChanged;
}

/** Conversion and Ajv's defaults write to the value, which is the caller's. */
function copy(schema: Schema, value: unknown, isText: boolean): unknown {
  if (isText) {
    const fields = Object.entries(value as Fields);
    return Object.fromEntries(
      fields.map(([name, field]) => [name, Array.isArray(field) ? [...field] : field]),
    );
  }
  return isStandardSchema(schema) || value === undefined
    ? value
    : JSON.parse(JSON.stringify(value));
}

/** Runs one schema. With `isText` the value is an object of text fields, as a URL or a form gives. */
export async function checkValue(
  schema: Schema,
  given: unknown,
  isText: boolean,
  source: AjvSource,
): Promise<Verdict> {
  let value: unknown;
  try {
    value = copy(schema, given, isText);
  } catch {
    // Nested too deeply, or not JSON at all.
    return { value, issues: [{ code: 'invalid', path: [] }] };
  }
  let verdict = await run(schema, value, source);
  for (let round = 0; isText && round < MOST_ROUNDS; round++) {
    if (!convertFields(value as Fields, verdict.issues)) break;
    verdict = await run(schema, value, source);
  }
  // Each library reports an absent field in its own way.
  const issues = verdict.issues.map((issue): Issue => {
    const isRefinement = issue.code === 'invalid' && !/^Invalid|^$/.test(issue.message ?? '');
    const isAbsent = valueAt(value, issue.path) === undefined && !isRefinement;
    return isAbsent ? { ...issue, code: 'required' } : issue;
  });
  return { value: verdict.value, issues };
}
