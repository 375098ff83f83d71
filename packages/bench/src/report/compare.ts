import type { Times } from '../harness/measure-warm.ts';
import { GLOSSA, HAND_WRITTEN, LIBRARIES, USE_INTL } from '../setup/libraries.ts';
import { figure } from './figures.ts';
import { SKIPPED, type Table, type Target } from './section.ts';

/** A workload's times, which are absent if its catalog is not at hand. */
export interface Row {
  name: string;
  times?: Times;
}

/** A column per library, in units of this many nanoseconds. */
export function timesTable(title: string, rows: Row[], unit = 1): Table {
  const names = LIBRARIES.map(({ name }) => name);
  const cells = (times: Times): string[] =>
    names.map((name) => (times.has(name) ? figure((times.get(name) as number) / unit) : 'n/a'));
  return [
    [title, ...names],
    ...rows.map(({ name, times }) => (times ? [name, ...cells(times)] : [`${name} (${SKIPPED})`])),
  ];
}

function against({ name, times }: Row, peer: string, label: string, atMost: number): Target {
  const ratio = times && (times.get(GLOSSA) as number) / (times.get(peer) as number);
  return { name: `${name} ÷ ${label}`, ratio, atMost };
}

export function againstUseIntl(row: Row, atMost: number): Target {
  return against(row, USE_INTL, USE_INTL, atMost);
}

export function againstFastest(row: Row, atMost: number): Target {
  const peers = [...(row.times ?? [])].filter(([name]) => name !== GLOSSA && name !== HAND_WRITTEN);
  const [peer] = peers.sort(([, a], [, b]) => a - b)[0] ?? [''];
  return against(row, peer, peer ? `fastest peer (${peer})` : 'fastest peer', atMost);
}
