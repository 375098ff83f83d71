import { hasCorpora } from '@glossa/repo/corpora';
import type { Effort } from '../harness/effort.ts';
import { measureCold } from '../harness/measure-cold.ts';
import { measureWarm } from '../harness/measure-warm.ts';
import { againstFastest, againstUseIntl, type Row, timesTable } from '../report/compare.ts';
import type { Section } from '../report/section.ts';
import { buildRunners } from '../setup/build-runners.ts';
import { generatedPage } from '../workload/generated.ts';
import { mastodonPage } from '../workload/mastodon.ts';

const [MIXED, MASTODON] = ['mixed page', 'Mastodon page'];
const [MICROSECOND, MILLISECOND] = [1e3, 1e6];

/** The time of a page of 100 messages: for a new request, and for a new process. */
export async function startup(effort: Effort): Promise<Section> {
  const pages = [generatedPage(MIXED), ...(hasCorpora ? [mastodonPage(MASTODON, 'ru')] : [])];
  const runners = await buildRunners('startup', pages);
  const warmTimes = await measureWarm(runners, pages, effort, { fresh: true });
  const warm: Row[] = [];
  const cold: Row[] = [];
  for (const name of [MIXED, MASTODON]) {
    const page = pages.find((one) => one.name === name);
    warm.push({ name: `New translator, ${name}`, times: page && warmTimes.get(page) });
    cold.push({ name: `Cold process, ${name}`, times: page && (await measureCold(page, effort)) });
  }
  return {
    tables: [
      timesTable('Microseconds', warm, MICROSECOND),
      timesTable('Milliseconds', cold, MILLISECOND),
    ],
    targets: [
      ...warm.map((row) => againstUseIntl(row, 0.2)),
      ...cold.map((row) => againstFastest(row, 1)),
    ],
  };
}
