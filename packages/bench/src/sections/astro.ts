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
  const mounted = writeSite('mounted', PAGE_FILES * buildShare);
  const translated = writeSite('glossa', PAGE_FILES * buildShare);
  const samples = await interleave([plain, mounted, translated], buildRounds, ({ folder }) =>
    measureCommand(folder, [ASTRO, 'build']),
  );
  assertSame('The site with Glossa', paragraphs(translated), paragraphs(plain));
  assertSame('The site with a route for each locale', paragraphs(mounted), paragraphs(plain));
  const [before, routed, after] = samples.map(medianCost) as [Cost, Cost, Cost];
  const pages = plain.pages.length;
  const row = (name: string, { seconds, megabytes }: Cost): string[] => [
    name,
    figure(seconds),
    (seconds / before.seconds).toFixed(2),
    whole(megabytes),
  ];
  const table = [
    [`Astro ${versionOf('astro')}, ${whole(pages)} pages`, 'Seconds', 'Ratio', 'Peak MB'],
    row('Without Glossa', before),
    row('Without, but a route for each locale', routed),
    row('With Glossa', after),
  ];
  const name = 'Astro build time, with Glossa ÷ without';
  return {
    tables: [table],
    targets: [{ name, ratio: after.seconds / before.seconds, atMost: 1.3 }],
  };
}
