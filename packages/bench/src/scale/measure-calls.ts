import { precompile } from '@glossa/core/precompile';
import { createTranslator } from '@glossa/core/runtime';
import { assertSame } from '../harness/assert-same.ts';
import { consume } from '../harness/consume.ts';
import type { Effort } from '../harness/effort.ts';
import { interleave, median, timeTask } from '../harness/time.ts';
import { figure } from '../report/figures.ts';
import type { Section } from '../report/section.ts';
import type { Translate } from '../runners/runner.ts';
import { spread } from '../workload/workload.ts';
import { routeTasks } from './route-tasks.ts';
import { GROWTH, OPERATIONS, type Task } from './task.ts';
import { nestedCatalog } from './write-project.ts';

const KEYS = 5000;
/** "No slower", with room for noise and for the processor's caches. */
const SAME_SPEED = 1.25;

const VALUES = {
  name: 'Ada',
  sender: 'Tim',
  context: 'female',
  count: 3,
  amount: 9.5,
  day: new Date(0),
};

function callTasks(factor: number): Record<string, Task> {
  const messages = precompile(nestedCatalog(KEYS * factor, 'en'));
  const keysOf = (count: number): string[] =>
    Object.keys(
      Object.fromEntries(
        Object.entries(nestedCatalog(count, 'en')).flatMap(([name, group]) =>
          Object.keys(group).map((key) => [`${name}.${key}`, true]),
        ),
      ),
    );
  const create = (): Translate =>
    createTranslator({ locale: 'en', messages, timeZone: 'UTC', strict: true }) as Translate;
  const t = create();
  // A server that has run for long has used every message.
  for (const key of keysOf(KEYS * factor)) t(key, VALUES);
  const keys = spread(keysOf(KEYS), OPERATIONS);
  return {
    'A call': () => keys.map((key) => t(key, VALUES) as string),
    'A new translator and a call': () => keys.map((key) => create()(key, VALUES) as string),
    'The first call of a message': () => {
      // Messages are remembered by the identity of their catalog, which a fallback is part of.
      const fallbacks = [{ locale: 'en', messages: {} }];
      const fresh = createTranslator({
        locale: 'en',
        messages,
        fallbacks,
        timeZone: 'UTC',
      }) as Translate;
      return keys.map((key) => fresh(key, VALUES) as string);
    },
  };
}

/** Times calls and route matches at the usual size, and at ten times that. */
export async function measureCalls({ rounds, duration }: Effort): Promise<Section> {
  const routing = [1, GROWTH].map(routeTasks);
  const sizes = [1, GROWTH].map((factor, index) => ({
    ...callTasks(factor),
    ...routing[index]?.tasks,
  }));
  const rows = [];
  for (const name of Object.keys(sizes[0] ?? {})) {
    const tasks = sizes.map((size) => size[name]) as [Task, Task];
    assertSame(name, tasks[1](), tasks[0]());
    const time = (task: Task): number => timeTask(() => consume(task()), duration) / OPERATIONS;
    await interleave(tasks, rounds, time);
    const [usual = 0, large = 0] = (await interleave(tasks, rounds, time)).map(median);
    rows.push({ name, usual, large });
  }
  return {
    tables: [
      [
        ['', 'Usual size', 'Ten times'],
        ...rows.map(({ name, usual, large }) => [`${name}, ns`, figure(usual), figure(large)]),
        ['`createRouting`, ms', ...routing.map(({ setup }) => figure(setup.seconds * 1000))],
        ['`createRouting`, MB kept', ...routing.map(({ setup }) => figure(setup.megabytes))],
      ],
    ],
    targets: rows.map(({ name, usual, large }) => ({
      name: `${name}, ten times ÷ usual`,
      ratio: large / usual,
      atMost: SAME_SPEED,
    })),
  };
}
