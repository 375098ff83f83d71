import { hasCorpora } from '@glossa/repo/corpora';
import type { Effort } from '../harness/effort.ts';
import { measureWarm } from '../harness/measure-warm.ts';
import { againstFastest, againstUseIntl, type Row, timesTable } from '../report/compare.ts';
import { figure } from '../report/figures.ts';
import type { Panel, Section } from '../report/section.ts';
import { buildRunners } from '../setup/build-runners.ts';
import { generatedWorkload } from '../workload/generated.ts';
import { mastodonWorkload } from '../workload/mastodon.ts';
import type { Workload } from '../workload/workload.ts';

const AGAINST_USE_INTL = 0.5;

interface Case {
  name: string;
  workload?: Workload;
  /** The most that Glossa may take, as a share of the fastest peer's time. */
  atMost: number;
}

function listCases(): Case[] {
  const generated = (workload: Workload, atMost: number): Case => ({
    name: workload.name,
    workload,
    atMost,
  });
  const mastodon = (name: string, locale: string): Case => ({
    name,
    workload: hasCorpora ? mastodonWorkload(name, locale) : undefined,
    atMost: 1,
  });
  return [
    generated(generatedWorkload('Plain text', 'plain'), 1.5),
    generated(generatedWorkload('Variables', 'variables'), 1),
    generated(generatedWorkload('Plural', 'plural'), 0.33),
    generated(generatedWorkload('Select around a plural', 'select'), 0.5),
    generated(generatedWorkload('Currency', 'currency'), 1),
    generated(generatedWorkload('Date', 'date'), 1),
    generated(generatedWorkload('Rich text', 'rich', 'tree'), 1),
    generated(generatedWorkload('Rich text as React nodes', 'rich', 'react'), 1),
    mastodon('Mastodon, English', 'en'),
    mastodon('Mastodon, Russian', 'ru'),
  ];
}

function toPanel({ name, times }: Row): Panel[] {
  const bars = [...(times ?? [])].map(([label, value]) => ({ label, value, text: figure(value) }));
  return times ? [{ title: name, bars }] : [];
}

/** The time of one call, for each kind of message. */
export async function speed(effort: Effort): Promise<Section> {
  const cases = listCases();
  const workloads = cases.flatMap(({ workload }) => workload ?? []);
  const results = await measureWarm(await buildRunners('speed', workloads), workloads, effort);
  const rows = cases.map((one): Case & Row => {
    const { workload } = one;
    if (!workload) return one;
    const passes = [...(results.get(workload) ?? [])];
    return {
      ...one,
      times: new Map(passes.map(([name, time]) => [name, time / workload.calls.length])),
    };
  });
  return {
    tables: [timesTable('Nanoseconds a call', rows)],
    targets: [
      ...rows.map((row) => againstFastest(row, row.atMost)),
      ...rows.map((row) => againstUseIntl(row, AGAINST_USE_INTL)),
    ],
    panels: rows.filter(({ workload }) => workload?.output !== 'react').flatMap(toPanel),
  };
}
