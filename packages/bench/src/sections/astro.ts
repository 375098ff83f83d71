import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeSite } from '../astro/write-sites.ts';
import { assertSame } from '../harness/assert-same.ts';
import type { Effort } from '../harness/effort.ts';
import { type Cost, measureCommand, medianCost } from '../harness/measure-command.ts';
import { interleave } from '../harness/time.ts';
import { figure, whole } from '../report/figures.ts';
import { versionOf } from '../report/machine.ts';
import type { Section } from '../report/section.ts';
import { PACKAGE } from '../setup/scratch.ts';

const ASTRO = join(PACKAGE, 'node_modules/astro/bin/astro.mjs');
const PAGE_FILES = 100;

function paragraphs({ folder, pages }: ReturnType<typeof writeSite>): string[] {
  return pages.flatMap(
    (page) =>
      readFileSync(join(folder, 'dist', page, 'index.html'), 'utf8').match(/<p>.*?<\/p>/g) ?? [],
  );
}

/** What the integration adds to the build of a static site with 1,000 pages. */
export async function astro({ buildRounds, buildShare }: Effort): Promise<Section> {
  const plain = writeSite('plain', PAGE_FILES * buildShare);
  const translated = writeSite('glossa', PAGE_FILES * buildShare);
  const samples = await interleave([plain, translated], buildRounds, ({ folder }) =>
    measureCommand(folder, [ASTRO, 'build']),
  );
  assertSame('The site with Glossa', paragraphs(translated), paragraphs(plain));
  const [before, after] = samples.map(medianCost) as [Cost, Cost];
  const added = {
    seconds: after.seconds - before.seconds,
    megabytes: after.megabytes - before.megabytes,
  };
  const pages = plain.pages.length;
  const row = (name: string, { seconds, megabytes }: Cost): string[] => [
    name,
    figure(seconds),
    figure((seconds * 1000) / pages),
    whole(megabytes),
  ];
  const table = [
    [
      `Astro ${versionOf('astro')}, ${whole(pages)} pages`,
      'Seconds',
      'Milliseconds a page',
      'Peak MB',
    ],
    row('Without Glossa', before),
    row('With Glossa', after),
    row('Added', added),
  ];
  const name = 'Astro build time, with Glossa ÷ without';
  return {
    tables: [table],
    targets: [{ name, ratio: after.seconds / before.seconds, atMost: 1.3 }],
  };
}
