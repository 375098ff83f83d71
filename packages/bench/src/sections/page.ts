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
  const workloads = [
    generatedComponents('1,000 components', 1),
    generatedComponents('1,000 components, two tags each', 2),
  ];
  const runners = await buildRunners('page', workloads);
  // One render takes about as long as a round of any other workload.
  const duration = effort.duration * 5;
  const results = await measureWarm(runners, workloads, { ...effort, duration });
  const rows = workloads.map((one): Row => ({ name: one.name, times: results.get(one) }));
  const libraries = runners.map(({ library }) => library);
  const cells = ({ name, times }: Row): string[] => [
    name,
    ...libraries.map((library) => figure((times?.get(library) as number) / MILLISECOND)),
  ];
  return {
    tables: [[['Milliseconds', ...libraries], ...rows.map(cells)]],
    // With two tags, React's own work is about as much as this target allows.
    targets: [againstUseIntl(rows[0] as Row, 0.4)],
  };
}
