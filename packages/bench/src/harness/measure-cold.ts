import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { serialize } from 'node:v8';
import { buildRunners } from '../setup/build-runners.ts';
import { bundle } from '../setup/bundle.ts';
import { REFERENCE } from '../setup/libraries.ts';
import { scratchFolder, write } from '../setup/scratch.ts';
import type { Workload } from '../workload/workload.ts';
import { assertSame } from './assert-same.ts';
import { type Effort, MEASURED_ENV } from './effort.ts';
import type { Times } from './measure-warm.ts';
import { interleave, median } from './time.ts';

interface Sample {
  nanoseconds: number;
  outputs: string[];
}

/** Times loading a library and formatting a page, in a new process for every sample. */
export async function measureCold(page: Workload, { coldRounds }: Effort): Promise<Times> {
  const name = `cold-${page.catalog.name}`;
  const folder = scratchFolder(name);
  const runners = await buildRunners(name, [page]);
  // As TypeScript, the worker would leave Node's type stripper compiling beside the measurement.
  const code = await bundle("import './src/harness/cold-worker.ts';", {
    format: 'esm',
    platform: 'node',
  });
  const script = write(folder, 'worker.js', code);
  const input = join(folder, 'workload.bin');
  writeFileSync(input, serialize(page));

  const samples = await interleave(runners, coldRounds, ({ file }): Sample => {
    const options = { env: MEASURED_ENV, encoding: 'utf8' } as const;
    return JSON.parse(execFileSync(process.execPath, [script, file, input], options));
  });
  const expected = samples[runners.findIndex(({ library }) => library === REFERENCE)]?.[0];
  return new Map(
    runners.map(({ library }, index) => {
      const own = samples[index] ?? [];
      for (const { outputs } of own) {
        assertSame(`${library}, ${page.name}`, outputs, expected?.outputs ?? []);
      }
      return [library, median(own.map(({ nanoseconds }) => nanoseconds))];
    }),
  );
}
