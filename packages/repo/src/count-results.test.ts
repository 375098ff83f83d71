import { expect, test } from 'vitest';
import { countResults } from './count-results.ts';

test.each([
  ['a clean run', true, { numPassedTests: 3, numFailedTests: 0 }, 0],
  ['failed tests', false, { numPassedTests: 3, numFailedTests: 2 }, 2],
  ['a failure outside any test', false, { numPassedTests: 3, numFailedTests: 0 }, 1],
  ['a run without a report', true, {}, 1],
])('%s', (_, succeeded, report, failed) => {
  expect(countResults(succeeded, report).failed).toBe(failed);
});
