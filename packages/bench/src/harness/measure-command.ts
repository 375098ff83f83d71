import { spawnSync } from 'node:child_process';
import { MEASURED_ENV } from './effort.ts';
import { median } from './time.ts';

export interface Cost {
  seconds: number;
  /** Peak resident memory. */
  megabytes: number;
}

/** Makes a process write its peak memory, in kilobytes, to descriptor 3 as it ends. */
const REPORT_MEMORY = `data:text/javascript,${encodeURIComponent(`
  import { writeSync } from 'node:fs';
  import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)));
`)}`;

/** Runs a Node script to its end, and gives what that took. A failure throws. */
export function measureCommand(cwd: string, args: string[]): Cost {
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, ['--import', REPORT_MEMORY, ...args], {
    cwd,
    env: MEASURED_ENV,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    maxBuffer: 2 ** 28,
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0)
    throw new Error(`${args.join(' ')} failed in ${cwd}:\n${output[1]}${output[2]}`);
  return { seconds, megabytes: (Number(String(output[3])) * 1024) / 1e6 };
}

export function medianCost(costs: Cost[]): Cost {
  return {
    seconds: median(costs.map(({ seconds }) => seconds)),
    megabytes: median(costs.map(({ megabytes }) => megabytes)),
  };
}
