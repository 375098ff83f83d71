import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Effort } from '../harness/effort.ts';
import { type Cost, measureCommand } from '../harness/measure-command.ts';
import { figure, whole } from '../report/figures.ts';
import type { Section, Target } from '../report/section.ts';
import { PACKAGE } from '../setup/scratch.ts';
import { GROWTH } from './task.ts';
import { writeProject } from './write-project.ts';

const GLOSSA = join(PACKAGE, 'node_modules/@glossa/cli/bin/glossa.js');
const COMMANDS = ['check', 'compile'] as const;

type Command = (typeof COMMANDS)[number];
type Size = [keys: number, locales: number];

function run(command: Command, folder: string, locales: number): Cost {
  const output = join(folder, 'compiled-messages');
  rmSync(output, { recursive: true, force: true });
  const cost = measureCommand(folder, [GLOSSA, command]);
  if (command === 'compile' && readdirSync(output).length !== locales) {
    throw new Error(`${output} does not hold a file for each of ${locales} locales.`);
  }
  return cost;
}

/** `glossa check` and `glossa compile`, as the keys and then the locales grow tenfold. */
export async function measureBuilds({ buildShare }: Effort): Promise<Section> {
  const keys = 5000 * buildShare;
  const growths: Record<string, [Size, Size]> = {
    keys: [
      [keys, 20],
      [keys * GROWTH, 20],
    ],
    locales: [
      [keys, 10],
      [keys, 10 * GROWTH],
    ],
  };
  // The smallest project shows how much of each figure is the cost of starting.
  const sizes: Size[] = [[50, 1], ...Object.values(growths).flat()];
  const costs = { check: new Map<Size, Cost>(), compile: new Map<Size, Cost>() };
  for (const size of sizes) {
    const folder = writeProject(...size);
    // One run each: they take seconds, which evens out the noise that rounds are for.
    for (const command of COMMANDS) costs[command].set(size, run(command, folder, size[1]));
  }
  const costOf = (command: Command, size: Size): Cost => costs[command].get(size) as Cost;

  const targets = Object.entries(growths).flatMap(([what, [usual, large]]) =>
    COMMANDS.flatMap((command): Target[] => {
      const [before, after] = [costOf(command, usual), costOf(command, large)];
      const name = (measure: string): string =>
        `\`${command}\` ${measure}, ${GROWTH} × the ${what}`;
      return [
        { name: name('time'), ratio: after.seconds / before.seconds, atMost: GROWTH },
        { name: name('memory'), ratio: after.megabytes / before.megabytes, atMost: GROWTH },
      ];
    }),
  );
  const header = COMMANDS.flatMap((command) => [`\`${command}\`, s`, `\`${command}\`, MB`]);
  const rows = sizes.map((size) => [
    size.map(whole).join(' × '),
    ...COMMANDS.map((command) => costOf(command, size)).flatMap((cost) => [
      figure(cost.seconds),
      figure(cost.megabytes),
    ]),
  ]);

  // `compile` holds one locale at a time, so it alone also gets both growths at once.
  const largest: Size = [keys * GROWTH, 10 * GROWTH];
  const label = largest.map(whole).join(' × ');
  const { seconds, megabytes } = run('compile', writeProject(...largest), largest[1]);
  rows.push([label, '', '', figure(seconds), figure(megabytes)]);
  targets.push({
    name: `\`compile\` memory at ${label} ÷ 1 GB`,
    ratio: megabytes / 1000,
    atMost: 1,
  });
  return { tables: [[['Keys × locales', ...header], ...rows]], targets };
}
