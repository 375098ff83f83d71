// Runs the benchmark: `pnpm bench [section…] [options]`.
import { parseArgs } from 'node:util';
import { type Host, SIZES } from './apps/setup.ts';
import { type Effort, FULL, QUICK } from './harness/effort.ts';
import { describeMachine } from './report/machine.ts';
import { formatSection, formatTargets, verdict } from './report/markdown.ts';
import type { Section } from './report/section.ts';
import { writeDocs } from './report/write-docs.ts';
import { type AppsOptions, apps, HOSTS } from './sections/apps.ts';
import { astro } from './sections/astro.ts';
import { page } from './sections/page.ts';
import { scale } from './sections/scale.ts';
import { size } from './sections/size.ts';
import { speed } from './sections/speed.ts';
import { startup } from './sections/startup.ts';

type Measure = (effort: Effort, options: AppsOptions) => Promise<Section>;

const SECTIONS = new Map<string, Measure>(
  Object.entries({
    apps: ((_, options) => apps(options)) as Measure,
    speed,
    startup,
    page,
    size,
    scale,
    astro,
  }),
);

const USAGE = `Usage: pnpm bench [${[...SECTIONS.keys()].join('|')}]… [--quick | --write]

  --quick  few rounds and small builds: checks the outputs, gives rough figures
  --write  puts the figures of the sections that ran in docs/performance.md

For apps, which keeps each build until its files or packages change:
  --host   one of ${Object.keys(HOSTS).join(', ')}; may be repeated
  --size   ${SIZES.join(' or ')} messages
  --fresh  builds everything again

Set GLOSSA_CORPORA to a folder with mastodon/<locale>.json for the rows on real catalogs.`;

function refuse(reason: string): never {
  console.error(`${reason}\n\n${USAGE}`);
  process.exit(2);
}

type Arguments = { names: string[]; host?: string[]; size?: string[] } & Partial<
  Record<'quick' | 'write' | 'fresh' | 'help', boolean>
>;

function readArguments(): Arguments {
  const flag = { type: 'boolean' } as const;
  const list = { type: 'string', multiple: true } as const;
  try {
    const options = { quick: flag, write: flag, fresh: flag, help: flag, host: list, size: list };
    const { positionals, values } = parseArgs({ options, allowPositionals: true });
    return { names: positionals.length > 0 ? positionals : [...SECTIONS.keys()], ...values };
  } catch (error) {
    return refuse((error as Error).message);
  }
}

const { names, quick, write, fresh = false, help, host, size: sizes } = readArguments();
if (help) {
  console.log(USAGE);
  process.exit();
}
if (quick && write) refuse('The figures of --quick are too rough for --write.');
if (write && (host || sizes)) refuse('--write needs every host and size.');
const appsOptions: AppsOptions = {
  hosts: (host ?? Object.keys(HOSTS)).map((name) =>
    Object.hasOwn(HOSTS, name) ? (HOSTS[name] as Host) : refuse(`There is no host "${name}".`),
  ),
  sizes:
    sizes?.map(
      (given) =>
        SIZES.find((one) => String(one) === given) ?? refuse(`There is no size "${given}".`),
    ) ?? SIZES.slice(0, quick ? 1 : undefined),
  fresh,
};
const chosen = names.map(
  (name) => [name, SECTIONS.get(name) ?? refuse(`There is no section "${name}".`)] as const,
);

console.log(describeMachine());
const results = new Map<string, Section>();
for (const [name, measure] of chosen) {
  console.log(`\n## ${name}\n`);
  const start = performance.now();
  const section = await measure(quick ? QUICK : FULL, appsOptions);
  results.set(name, section);
  console.log(formatSection({ ...section, targets: [] }));
  console.log(`\nTook ${Math.round((performance.now() - start) / 1000)} s.`);
}

const targets = [...results.values()].flatMap((section) => section.targets);
if (targets.length > 0) {
  const tally = ['met', 'missed', 'skipped'].map(
    (result) => `${targets.filter((target) => verdict(target) === result).length} ${result}`,
  );
  console.log(`\n## targets\n\n${formatTargets(targets)}\n\n${tally.join(', ')}.`);
}
if (write) console.log(`\nWrote ${writeDocs(results).join(' and ')}.`);
