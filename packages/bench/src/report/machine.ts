import { readFileSync } from 'node:fs';
import { arch, availableParallelism, cpus, loadavg, totalmem, type } from 'node:os';
import { join } from 'node:path';
import { LIBRARIES } from '../setup/libraries.ts';
import { PACKAGE } from '../setup/scratch.ts';

/** Read at the start, before the benchmark adds its own load. */
const isBusy = (loadavg()[0] as number) > availableParallelism();

export function versionOf(name: string): string {
  return JSON.parse(readFileSync(join(PACKAGE, 'node_modules', name, 'package.json'), 'utf8'))
    .version;
}

/** The hardware and the versions behind the figures. */
export function describeMachine(): string {
  const memory = Math.round(totalmem() / 2 ** 30);
  const hardware = `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${memory} GiB`;
  const peers = LIBRARIES.flatMap((one) =>
    one.package ? `${one.name} ${versionOf(one.package)}` : [],
  );
  return [
    `Measured on ${hardware}, ${type()} ${arch()}, Node ${process.versions.node}.`,
    `Peers: ${peers.join(', ')}.`,
    ...(isBusy ? ['**The machine was busy with other work, so the times are rough.**'] : []),
  ].join('\n');
}
