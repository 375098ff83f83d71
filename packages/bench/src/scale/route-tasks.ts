import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { createRouting } from '@glossa/core/routing';
import { assertSame } from '../harness/assert-same.ts';
import type { Cost } from '../harness/measure-command.ts';
import { spread } from '../workload/workload.ts';
import { listLocales } from './locales.ts';
import { GROWTH, type Task } from './task.ts';

const ROUTES = 100;
const LOCALES = 10;
const SECTIONS = 37;

function retainedBytes(): number {
  setFlagsFromString('--expose-gc');
  runInNewContext('gc')();
  return process.memoryUsage().heapUsed;
}

/** Matching and linking on a site with `factor` times the routes and locales, and its set-up cost. */
export function routeTasks(factor: number): { tasks: Record<string, Task>; setup: Cost } {
  // The usual routes and locales lie all through the larger table, so a linear search would show.
  const locales = spread(listLocales(LOCALES * GROWTH), LOCALES * factor);
  const all = Array.from({ length: ROUTES * GROWTH }, (_, index) => index);
  const pathsOf = (index: number): Record<string, string> =>
    Object.fromEntries(
      locales.map((locale) => [
        locale,
        `/${locale.toLowerCase()}-shop-${index % SECTIONS}/item-${index}/[id]`,
      ]),
    );
  const routes = Object.fromEntries(
    spread(all, ROUTES * factor).map((index) => [`route${index}`, pathsOf(index)]),
  );
  const [before, start] = [retainedBytes(), performance.now()];
  const routing = createRouting({ locales, routes });
  const setup = {
    seconds: (performance.now() - start) / 1000,
    megabytes: (retainedBytes() - before) / 1e6,
  };

  const pages = spread(locales, LOCALES).flatMap((locale) =>
    spread(all, ROUTES).map((id) => ({ name: `route${id}`, options: { locale, params: { id } } })),
  );
  const link: Task = () => pages.map(({ name, options }) => routing.path(name, options));
  const match = (url: string): string => routing.match(url)?.name as string;
  const urls = link();
  assertSame(
    'Matched routes',
    urls.map(match),
    pages.map(({ name }) => name),
  );
  // So few that they stay in the processor's cache, which tells its part from the algorithm's.
  const few = spread(urls, 10);
  const repeated = urls.map((_, index) => few[index % few.length] as string);
  return {
    setup,
    tasks: {
      'A route match': () => urls.map(match),
      'A route match, the same 10 URLs': () => repeated.map(match),
      'A link': link,
    },
  };
}
