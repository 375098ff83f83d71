import type { Call, Values } from '../workload/workload.ts';

/** Makes keys and values what they are when written in code: interned strings and plain literals. */
export function prepareCalls(
  calls: Call[],
  extra?: Values,
): { keys: string[]; values: (Values | undefined)[] } {
  return {
    keys: calls.map(({ key }) => Object.keys({ [key]: true })[0] as string),
    values: calls.map(
      ({ values }) => values && Object.fromEntries(Object.entries({ ...values, ...extra })),
    ),
  };
}
