import type { ValidationCode } from '../messages/en.ts';
import type { AjvError, StandardIssue } from './schema.ts';

/** A failure in terms that no library owns, so that one catalog words them all. */
export interface Issue {
  code: ValidationCode;
  path: string[];
  values?: Record<string, unknown>;
  /** The schema's own text, which may be a catalog key. */
  message?: string;
}

type Cause = Pick<Issue, 'code' | 'values'>;
type Fields = Record<string, unknown>;

const INVALID: Cause = { code: 'invalid' };
const TYPE_NAMES: Record<string, string> = { int: 'integer', record: 'object', tuple: 'array' };

function wrongType(expected: unknown): Cause {
  const name = `${expected}`.toLowerCase();
  const known = Object.hasOwn(TYPE_NAMES, name) ? TYPE_NAMES[name] : name;
  return { code: 'type', values: { expected: known } };
}

function wrongFormat(format: unknown): Cause {
  if (format === 'email' || format === 'rfc_email') return { code: 'email' };
  if (format === 'url' || format === 'uri') return { code: 'url' };
  return { code: 'format', values: { format: typeof format === 'string' ? format : 'other' } };
}

function oneOf(options: unknown): Cause {
  return { code: 'oneOf', values: { options: [options].flat().map(String).join(', ') } };
}

function bound(side: 'min' | 'max', of: unknown, limit: unknown, isInclusive = true): Cause {
  const values = { [side]: limit };
  if (of === 'string') return { code: `${side}Length`, values };
  if (of === 'array' || of === 'set') return { code: `${side}Items`, values };
  if (of === 'file') return INVALID;
  const dated = of === 'date' ? { [side]: new Date(limit as number) } : values;
  if (isInclusive) return { code: side, values: dated };
  return { code: side === 'min' ? 'greaterThan' : 'lessThan', values: dated };
}

/** Zod 3 has other names for some codes and fields. */
function readZod(issue: Fields): Cause {
  const of = issue.origin ?? issue.type;
  switch (issue.code) {
    case 'invalid_type':
      return wrongType(issue.expected);
    case 'too_small':
      return bound('min', of, issue.minimum, issue.inclusive !== false);
    case 'too_big':
      return bound('max', of, issue.maximum, issue.inclusive !== false);
    case 'invalid_format':
    case 'invalid_string':
      return wrongFormat(issue.format ?? issue.validation);
    case 'invalid_value':
    case 'invalid_enum_value':
    case 'invalid_literal':
      return oneOf(issue.values ?? issue.options ?? issue.expected);
    case 'not_multiple_of':
      return { code: 'multipleOf', values: { divisor: issue.divisor ?? issue.multipleOf } };
    case 'unrecognized_keys':
      return { code: 'unknownKey' };
    default:
      return INVALID;
  }
}

function readValibot({ kind, type, expected, requirement, input }: Fields): Cause {
  const of = typeof input === 'string' ? 'string' : 'array';
  if (kind === 'schema') {
    if (expected === 'never') return { code: 'unknownKey' };
    if (type === 'picklist' || type === 'enum' || type === 'literal') {
      return oneOf(`${expected}`.replace(/^\(|\)$|"/g, '').split(' | '));
    }
    return /^\w+$/.test(`${expected}`) && type !== 'custom' ? wrongType(expected) : INVALID;
  }
  switch (type) {
    case 'non_empty':
      return bound('min', of, 1);
    case 'min_length':
      return bound('min', of, requirement);
    case 'max_length':
      return bound('max', of, requirement);
    case 'length':
      return bound((input as string).length < Number(requirement) ? 'min' : 'max', of, requirement);
    case 'min_value':
    case 'gt_value':
      return bound('min', 'number', requirement, type === 'min_value');
    case 'max_value':
    case 'lt_value':
      return bound('max', 'number', requirement, type === 'max_value');
    case 'multiple_of':
      return { code: 'multipleOf', values: { divisor: requirement } };
    case 'integer':
    case 'safe_integer':
      return wrongType('integer');
    case 'url':
    case 'starts_with':
    case 'ends_with':
      return wrongFormat(type);
    default:
      return requirement instanceof RegExp ? wrongFormat(type) : INVALID;
  }
}

function readAjv({ keyword, params }: AjvError): Cause {
  const side = /min/i.test(keyword) ? 'min' : 'max';
  switch (keyword) {
    case 'type':
      return wrongType([params.type].flat().find((type) => type !== 'null') ?? 'null');
    case 'minLength':
    case 'maxLength':
      return bound(side, 'string', params.limit);
    case 'minItems':
    case 'maxItems':
      return bound(side, 'array', params.limit);
    case 'minimum':
    case 'maximum':
      return bound(side, 'number', params.limit);
    case 'exclusiveMinimum':
    case 'exclusiveMaximum':
      return bound(side, 'number', params.limit, false);
    case 'multipleOf':
      return { code: 'multipleOf', values: { divisor: params.multipleOf } };
    case 'format':
    case 'pattern':
      return wrongFormat(params.format ?? 'regex');
    case 'enum':
    case 'const':
      return oneOf(params.allowedValues ?? params.allowedValue);
    case 'additionalProperties':
    case 'unevaluatedProperties':
      return { code: 'unknownKey' };
    default:
      return INVALID;
  }
}

/** Zod names all unknown keys in one issue; here each gets its own, as in the other libraries. */
export function readStandardIssue(vendor: string, issue: StandardIssue): Issue[] {
  const fields: Fields = { ...issue };
  const path = Array.from(issue.path ?? [], (step) =>
    String(typeof step === 'object' ? step.key : step),
  );
  const read = vendor === 'zod' ? readZod : vendor === 'valibot' ? readValibot : undefined;
  const found = { ...(read?.(fields) ?? INVALID), path, message: issue.message };
  if (found.code !== 'unknownKey' || !Array.isArray(fields.keys)) return [found];
  return fields.keys.map((key) => ({ ...found, path: [...path, key] }));
}

export function readAjvError(error: AjvError): Issue {
  const { missingProperty, additionalProperty, unevaluatedProperty } = error.params;
  const path = error.instancePath
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
  const child = missingProperty ?? additionalProperty ?? unevaluatedProperty;
  return { ...readAjv(error), path: child === undefined ? path : [...path, `${child}`] };
}
