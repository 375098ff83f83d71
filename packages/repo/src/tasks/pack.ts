// Builds the published packages and writes their tarballs to .packed, for installing elsewhere.
import { mkdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { packPackages } from '../pack.ts';
import { root, run, workspacePackages } from '../workspace.ts';

const published = workspacePackages().filter((each) => !each.private);
const filters = published.map(({ name }) => `--filter=${name}`);
const build = ['exec', 'turbo', 'run', 'build', ...filters, '--output-logs=errors-only'];
if (!run('pnpm', build, { stdio: 'inherit' }).ok) process.exit(1);

const destination = join(root, '.packed');
mkdirSync(destination, { recursive: true });
const names = published.map(({ folder }) => basename(folder));
console.log(packPackages(names, destination).join('\n'));
