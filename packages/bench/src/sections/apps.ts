import { launchBrowser } from '@glossa/repo/browser';
import { astro } from '../apps/hosts/astro.ts';
import { next } from '../apps/hosts/next.ts';
import { sveltekit } from '../apps/hosts/sveltekit.ts';
import { viteReact } from '../apps/hosts/vite-react.ts';
import { install } from '../apps/install.ts';
import { type Measurement, measureSetup, type Run } from '../apps/measure-setup.ts';
import type { Host, Size } from '../apps/setup.ts';
import { type Browser, total } from '../apps/visit.ts';
import { whole } from '../report/figures.ts';
import type { Section, Table, Target } from '../report/section.ts';

export const HOSTS: Record<string, Host> = {
  'next-export': next('export'),
  'next-server': next('server'),
  'vite-react': viteReact,
  sveltekit,
  astro,
};

export interface AppsOptions {
  hosts: Host[];
  sizes: Size[];
  fresh: boolean;
}

/** What each set-up of a host measured at one size, in the order of the set-ups. */
type Column = { size: Size; results: Measurement[] };

const firstPage = ({ files }: Measurement): number => total(files);

/** What a set-up has over the plain app, which is the first. For that one, its own figure. */
function added({ results }: Column, index: number, figure: (one: Measurement) => number): number {
  const [plain, own] = [results[0], results[index]] as [Measurement, Measurement];
  return figure(own) - (index > 0 ? figure(plain) : 0);
}

function toTable({ title, setups }: Host, columns: Column[]): Table {
  const rows = setups.map(({ name }, index) => {
    const cell = (text: (column: Column) => string): string => columns.map(text).join('/');
    const signed = (text: string): string => (index === 0 || text[0] === '-' ? text : `+${text}`);
    return [
      name,
      cell((column) => signed(whole(added(column, index, firstPage)))),
      cell((column) => signed(whole(added(column, index, ({ allPages }) => allPages)))),
      cell(({ results }) => String(results[index]?.trips)),
      cell((column) => signed(added(column, index, ({ seconds }) => seconds).toFixed(1))),
    ];
  });
  return [[title, 'First page, B', 'Ten pages, B', 'Trips', 'Build, s'], ...rows];
}

function toTargets({ title, setups }: Host, columns: Column[]): Target[] {
  return setups.flatMap(({ name, atMost }, index) =>
    atMost
      ? columns.map((column) => ({
          name: `${title} ÷ ${name}, ${whole(column.size)}`,
          ratio: added(column, 1, firstPage) / added(column, index, firstPage),
          atMost: atMost[column.size],
        }))
      : [],
  );
}

/** What each library adds to one whole app, on each host. */
export async function apps({ hosts, sizes, fresh }: AppsOptions): Promise<Section> {
  let browser: Promise<Browser> | undefined;
  const run: Run = { glossa: await install(), fresh, browser: () => (browser ??= launchBrowser()) };
  const section: Section = { tables: [], targets: [] };
  try {
    for (const host of hosts) {
      const columns = sizes.map((size): Column => ({ size, results: [] }));
      for (const { size, results } of columns) {
        for (const setup of host.setups) results.push(await measureSetup(host, setup, size, run));
      }
      section.tables.push(toTable(host, columns));
      section.targets.push(...toTargets(host, columns));
    }
  } finally {
    await (await browser)?.close();
  }
  return section;
}
