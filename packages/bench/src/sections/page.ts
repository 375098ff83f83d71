import type { Effort } from '../harness/effort.ts';
import { measureWarm } from '../harness/measure-warm.ts';
import { againstUseIntl, type Row } from '../report/compare.ts';
import { figure } from '../report/figures.ts';
import type { Section } from '../report/section.ts';
import { buildRunners } from '../setup/build-runners.ts';
import { generatedComponents } from '../workload/generated.ts';

const MILLISECOND = 1e6;

/** The time in which `renderToString` renders a page of components that each call the hook. */
export async function page(effort: Effort): Promise<Section> {
  const workload = generatedComponents('1,000 components');
  const runners = await buildRunners('page', [workload]);
  // One render takes about as long as a round of any other workload.
  const results = await measureWarm(runners, [workload], {
    ...effort,
    duration: effort.duration * 5,
  });
  const row: Row = { name: workload.name, times: results.get(workload) };
  const times = [...(row.times ?? [])];
  return {
    tables: [
      [
        ['Milliseconds', ...times.map(([library]) => library)],
        [row.name, ...times.map(([, time]) => figure(time / MILLISECOND))],
      ],
    ],
    targets: [againstUseIntl(row, 0.4)],
  };
}
