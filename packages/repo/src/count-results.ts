export interface Tally {
  passed: number;
  failed: number;
  skipped: number;
}

interface VitestReport {
  numPassedTests?: number;
  numFailedTests?: number;
  numPendingTests?: number;
}

/** Counts a Vitest run. One that failed outside any test, as in a hook, counts as one failure. */
export function countResults(succeeded: boolean, report: VitestReport): Tally {
  const passed = report.numPassedTests ?? 0;
  return {
    passed,
    failed: report.numFailedTests || (succeeded && passed > 0 ? 0 : 1),
    skipped: report.numPendingTests ?? 0,
  };
}
