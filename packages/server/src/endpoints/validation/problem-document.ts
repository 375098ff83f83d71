import type { Wording } from '../messages/create-wording.ts';
import type { PlacedIssue } from './check-input.ts';
import { MOST_ISSUES } from './check-value.ts';

const BAD_REQUEST = 400;
/** A visitor chooses the names of unknown fields. */
const LONGEST_STEP = 200;

/** One failure in a problem's `errors`. */
export interface ValidationError {
  in: 'params' | 'query' | 'headers' | 'body' | 'response';
  /** Such as `items.0.name`; empty for the whole. */
  path: string;
  /** The same as a JSON Pointer: `#/items/0/name`. */
  pointer: string;
  /** The end of its catalog key, such as `minLength`. */
  code: string;
  message: string;
}

/** A problem document, as in RFC 9457. */
export interface Problem {
  type: string;
  title: string;
  status: number;
  detail?: string;
  instance?: string;
  errors?: ValidationError[];
  [extension: string]: unknown;
}

function toPointerStep(step: string): string {
  const escaped = step.replaceAll('~', '~0').replaceAll('/', '~1');
  // Half a surrogate pair is valid in JSON, but cannot be encoded.
  return `/${encodeURIComponent(escaped.replace(/\p{Surrogate}/gu, '\uFFFD'))}`;
}

export function describeIssues(issues: readonly PlacedIssue[], wording: Wording): Problem {
  const errors = issues.slice(0, MOST_ISSUES).map((issue): ValidationError => {
    const steps = issue.path.map((step) => step.slice(0, LONGEST_STEP));
    const path = steps.join('.');
    const pointer = `#${steps.map(toPointerStep).join('')}`;
    return { in: issue.in, path, pointer, code: issue.code, message: wording.issue(issue, path) };
  });
  return {
    type: 'about:blank',
    title: wording.title(BAD_REQUEST).text,
    status: BAD_REQUEST,
    detail: wording.detail('invalid'),
    errors,
  };
}
