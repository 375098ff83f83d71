// Builds what the benchmark measures, and runs it with the arguments given.
import { run } from '../workspace.ts';

const build = [
  'exec',
  'turbo',
  'run',
  'build',
  '--filter=@glossa/bench^...',
  '--output-logs=errors-only',
];
const measure = ['packages/bench/src/main.ts', ...process.argv.slice(2)];
const ok =
  run('pnpm', build, { stdio: 'inherit' }).ok &&
  run(process.execPath, measure, { stdio: 'inherit' }).ok;
process.exitCode = ok ? 0 : 1;
