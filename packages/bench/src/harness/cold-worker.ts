// A process that loads a library, formats one page, prints how long that took, and ends.
import { readFileSync } from 'node:fs';
import { deserialize } from 'node:v8';
import type { Runner, Setup } from '../runners/runner.ts';
import type { Workload } from '../workload/workload.ts';
import { consume } from './consume.ts';
import { evaluate } from './evaluate.ts';
import { prepareCalls } from './prepare-calls.ts';

const code = readFileSync(process.argv[2] as string, 'utf8');
const { catalog, calls }: Workload = deserialize(readFileSync(process.argv[3] as string));
const { keys, values } = prepareCalls(calls);

const start = performance.now();
const { text, bind, catalogs } = evaluate<Runner>(code);
const messages = catalogs[catalog.name];
const t = (text as Setup<unknown, unknown>)(messages, catalog.locale)();
const outputs = keys.map((key, index) => t(bind?.(messages, key) ?? key, values[index]));
consume(outputs);
const nanoseconds = (performance.now() - start) * 1e6;

console.log(JSON.stringify({ nanoseconds, outputs }));
