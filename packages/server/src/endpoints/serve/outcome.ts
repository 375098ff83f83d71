const STATUSES = { ok: 200, created: 201, accepted: 202, finished: 204 };

// Under a symbol, so that no JSON which a handler echoes can set a header.
const HEADERS = Symbol.for('glossa.headers');

/** A handler's value, and what became of the request. It is sent as JSON. */
export interface Outcome<Value = unknown> {
  outcome: keyof typeof STATUSES;
  value?: Value;
}

interface OutcomeOptions {
  headers?: HeadersInit | undefined;
}

function make<Value>(
  outcome: Outcome['outcome'],
  value?: Value,
  options?: OutcomeOptions,
): Outcome<Value> {
  return Object.assign({ outcome, value }, options?.headers && { [HEADERS]: options.headers });
}

/** Answers 200 with a value. */
export function ok<Value = undefined>(value?: Value, options?: OutcomeOptions): Outcome<Value> {
  return make('ok', value, options);
}

/** Answers 201 with what was created. */
export function created<Value = undefined>(
  value?: Value,
  options?: OutcomeOptions,
): Outcome<Value> {
  return make('created', value, options);
}

/** Answers 202: the work has been taken on, and is not done yet. */
export function accepted<Value = undefined>(
  value?: Value,
  options?: OutcomeOptions,
): Outcome<Value> {
  return make('accepted', value, options);
}

/** Answers 204: the work is done. Given a value, it answers 200 with that. */
export function finished<Value = undefined>(
  value?: Value,
  options?: OutcomeOptions,
): Outcome<Value> {
  return make('finished', value, options);
}

/** Data that merely has an `outcome` among its fields is data. */
export function isOutcome(result: unknown): result is Outcome {
  if (!result || typeof result !== 'object' || !Object.hasOwn(result, 'outcome')) return false;
  const { outcome } = result as Outcome;
  return (
    typeof outcome === 'string' &&
    Object.hasOwn(STATUSES, outcome) &&
    Object.keys(result).every((key) => key === 'outcome' || key === 'value')
  );
}

/** What to send for a handler's result that is not a Response. */
export function readOutcome(result: unknown): {
  status: number;
  value: unknown;
  headers?: HeadersInit;
} {
  const given: Outcome & { [HEADERS]?: HeadersInit } = isOutcome(result)
    ? result
    : finished(result);
  const { outcome, value } = given;
  const status = STATUSES[outcome === 'finished' && value !== undefined ? 'ok' : outcome];
  return { status, value, headers: given[HEADERS] };
}
