import { precompile } from '@glossa/core/precompile';
import { createRouting } from '@glossa/core/routing';
import { createTranslator } from '@glossa/core/runtime';
import { assertSame } from '../harness/assert-same.ts';
import { consume } from '../harness/consume.ts';
import type { Effort } from '../harness/effort.ts';
import { interleave, median, timeTask } from '../harness/time.ts';
import { figure } from '../report/figures.ts';
import type { Section } from '../report/section.ts';
import type { Translate } from '../runners/runner.ts';
import { spread } from '../workload/workload.ts';
import { listLocales } from './locales.ts';
import { nestedCatalog } from './write-project.ts';

const USUAL = { keys: 5000, routes: 100, locales: 10 };
const GROWTH = 10;
const ROTATION = 1000;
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

/** Does `ROTATION` operations, and gives their results. They are the same ones at either size. */
type Task = () => string[];

function callTasks(factor: number): Record<string, Task> {
  const messages = precompile(nestedCatalog(USUAL.keys * factor, 'en'));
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
  for (const key of keysOf(USUAL.keys * factor)) t(key, VALUES);
  const keys = spread(keysOf(USUAL.keys), ROTATION);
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

function routeTasks(factor: number): Record<string, Task> {
  // The usual routes and locales lie all through the larger table, so a linear search would show.
  const locales = spread(listLocales(USUAL.locales * GROWTH), USUAL.locales * factor);
  const all = Array.from({ length: USUAL.routes * GROWTH }, (_, index) => index);
  const routes = Object.fromEntries(
    spread(all, USUAL.routes * factor).map((index) => [
      `route${index}`,
      Object.fromEntries(
        locales.map((locale) => [
          locale,
          `/${locale.toLowerCase()}-shop-${index % 37}/item-${index}/[id]`,
        ]),
      ),
    ]),
  );
  const routing = createRouting({ locales, routes });
  const pages = spread(locales, USUAL.locales).flatMap((locale) =>
    spread(all, USUAL.routes).map((index) => ({
      name: `route${index}`,
      options: { locale, params: { id: index } },
    })),
  );
  const link: Task = () => pages.map(({ name, options }) => routing.path(name, options));
  const urls = link();
  assertSame(
    'Matched routes',
    urls.map((url) => `${routing.match(url)?.name}`),
    pages.map(({ name }) => name),
  );
  return {
    'A route match': () => urls.map((url) => routing.match(url)?.internal as string),
    'A link': link,
  };
}

/** Times calls and route matches at the usual size, and at ten times that. */
export async function measureCalls({ rounds, duration }: Effort): Promise<Section> {
  const sizes = [1, GROWTH].map((factor) => ({ ...callTasks(factor), ...routeTasks(factor) }));
  const rows = [];
  for (const name of Object.keys(sizes[0] ?? {})) {
    const tasks = sizes.map((size) => size[name]) as [Task, Task];
    assertSame(name, tasks[1](), tasks[0]());
    const time = (task: Task): number => timeTask(() => consume(task()), duration) / ROTATION;
    await interleave(tasks, rounds, time);
    const [usual = 0, large = 0] = (await interleave(tasks, rounds, time)).map(median);
    rows.push({ name, usual, large });
  }
  return {
    tables: [
      [
        ['Nanoseconds', 'Usual size', 'Ten times'],
        ...rows.map(({ name, usual, large }) => [name, figure(usual), figure(large)]),
      ],
    ],
    targets: rows.map(({ name, usual, large }) => ({
      name: `${name}, ten times ÷ usual`,
      ratio: large / usual,
      atMost: SAME_SPEED,
    })),
  };
}
