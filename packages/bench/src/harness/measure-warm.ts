import { type ChildProcess, fork } from 'node:child_process';
import { join } from 'node:path';
import type { BuiltRunner } from '../setup/build-runners.ts';
import { REFERENCE } from '../setup/libraries.ts';
import type { Workload } from '../workload/workload.ts';
import { assertSame } from './assert-same.ts';
import { type Effort, MEASURED_ENV } from './effort.ts';
import { interleave, median } from './time.ts';
import type { Request } from './warm-worker.ts';

/** Median nanoseconds by library. One that cannot express the workload is absent. */
export type Times = Map<string, number>;

type Worker = BuiltRunner & { child: ChildProcess };

const WARM_UP_ROUNDS = 15;

function ask<Answer>({ child, library }: Worker, request: Request): Promise<Answer> {
  return new Promise((resolve, reject) => {
    const fail = (): void => reject(new Error(`The process of ${library} ended early.`));
    child.once('exit', fail).once('message', (answer) => {
      child.off('exit', fail);
      resolve(answer as Answer);
    });
    child.send(request);
  });
}

async function warmUp(
  workers: Worker[],
  load: Workload,
  fresh: boolean,
  duration: number,
): Promise<void> {
  const outputs = new Map<string, string[]>();
  for (const worker of workers) {
    outputs.set(worker.library, await ask(worker, { load, fresh }));
    await ask(worker, { time: load.name, duration: duration * WARM_UP_ROUNDS * worker.warmUp });
  }
  for (const [library, output] of outputs) {
    assertSame(`${library}, ${load.name}`, output, outputs.get(REFERENCE) ?? []);
  }
}

/**
 * Times a pass through each workload's calls, with a process per library. All workloads are warmed
 * up first, so that the engine has seen every kind of message, as it has in an app.
 */
export async function measureWarm(
  runners: BuiltRunner[],
  workloads: Workload[],
  { rounds, duration }: Effort,
  { fresh = false } = {},
): Promise<Map<Workload, Times>> {
  const script = join(import.meta.dirname, 'warm-worker.ts');
  const workers = runners.map((runner) => ({
    ...runner,
    child: fork(script, [runner.file], { env: MEASURED_ENV, serialization: 'advanced' }),
  }));
  const able = (workload: Workload): Worker[] =>
    workers.filter((worker) => worker.workloads.includes(workload));
  try {
    for (const workload of workloads) await warmUp(able(workload), workload, fresh, duration);
    const results = new Map<Workload, Times>();
    for (const workload of workloads) {
      const samples = await interleave(able(workload), rounds, (worker) =>
        ask<number>(worker, { time: workload.name, duration }),
      );
      const medians = samples.map(median);
      results.set(
        workload,
        new Map(able(workload).map(({ library }, index) => [library, medians[index] as number])),
      );
    }
    return results;
  } finally {
    for (const { child } of workers) child.kill();
  }
}
