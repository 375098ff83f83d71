// The process in which one library runs all of its workloads.
import { readFileSync } from 'node:fs';
import { createElement, type ReactNode } from 'react';
import { renderToString } from 'react-dom/server';
import type { Runner, Setup, Translate } from '../runners/runner.ts';
import type { Output, Values, Workload } from '../workload/workload.ts';
import { consume, describe } from './consume.ts';
import { evaluate } from './evaluate.ts';
import { prepareCalls } from './prepare-calls.ts';
import { timeTask } from './time.ts';

export type Request =
  /** Answered with the output of every call. With `fresh`, each pass makes a new translator. */
  | { load: Workload; fresh: boolean }
  /** Answered with the nanoseconds that a pass through the calls takes. */
  | { time: string; duration: number };

const RENDERERS: Record<Output, Values> = {
  text: {},
  page: {},
  tree: {
    a: (children: unknown) => ({ tag: 'a', children }),
    b: (children: unknown) => ({ tag: 'b', children }),
  },
  react: {
    a: (children: ReactNode) => createElement('a', null, children),
    b: (children: ReactNode) => createElement('b', null, children),
  },
};

const file = process.argv[2] as string;
const runner = evaluate<Runner>(readFileSync(file, 'utf8'), file);
const passes = new Map<string, () => number>();

function pass(t: Translate<unknown>, keys: unknown[], values: (Values | undefined)[]): number {
  let sum = 0;
  for (let index = 0; index < keys.length; index++) sum += consume(t(keys[index], values[index]));
  return sum;
}

function rendering(page: Translate<unknown>): Translate<unknown> {
  return (key, values) => renderToString(page(key, values) as ReactNode);
}

function load({ name, catalog, output, calls }: Workload, fresh: boolean): string[] {
  const messages = runner.catalogs[catalog.name];
  const setUp = (runner[output] as Setup<unknown, unknown>)(messages, catalog.locale);
  const create = output === 'page' ? () => rendering(setUp()) : setUp;
  const { keys: names, values } = prepareCalls(calls, RENDERERS[output]);
  const keys = names.map((key) => runner.bind?.(messages, key) ?? key);
  const t = create();
  passes.set(name, () => pass(fresh ? create() : t, keys, values));
  return keys.map((key, index) => describe(t(key, values[index])));
}

process.on('message', (request: Request) => {
  process.send?.(
    'load' in request
      ? load(request.load, request.fresh)
      : timeTask(passes.get(request.time) as () => number, request.duration),
  );
});
