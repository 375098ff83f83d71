// Runs every check, then each package's tests, and ends with the line `N passed, N failed`.
// With the argument `slow`, it runs each package's `test:slow` instead.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findBrowser } from '../browser.ts';
import { countResults, type Tally } from '../count-results.ts';
import { root, run, workspacePackages } from '../workspace.ts';

const isSlow = process.argv[2] === 'slow';
const script = isSlow ? 'test:slow' : 'test';
const total: Tally = { passed: 0, failed: 0, skipped: 0 };
const failures: string[] = [];

function pnpm(title: string, args: string[], cwd = root): boolean {
  console.log(`\n── ${title}`);
  return run('pnpm', args, { cwd, stdio: 'inherit' }).ok;
}

function record(title: string, tally: Partial<Tally>): void {
  total.passed += tally.passed ?? 0;
  total.failed += tally.failed ?? 0;
  total.skipped += tally.skipped ?? 0;
  if (tally.failed) failures.push(title);
}

function check(title: string, args: string[]): boolean {
  const ok = pnpm(title, args);
  record(title, ok ? { passed: 1 } : { failed: 1 });
  return ok;
}

const turbo = (task: string): string[] => [
  'exec',
  'turbo',
  'run',
  task,
  '--concurrency=100%',
  '--output-logs=errors-only',
];

if (!isSlow) check('lint', ['run', 'lint']);
if (check('build', turbo('build'))) {
  if (!isSlow) check('type check', turbo('typecheck'));

  // Found once, so that parallel tests do not each unpack or fetch it.
  process.env.GLOSSA_BROWSER = await findBrowser();
  if (!existsSync(process.env.GLOSSA_BROWSER)) {
    pnpm(
      'browser',
      ['exec', 'playwright-core', 'install', 'chromium'],
      join(root, 'packages/repo'),
    );
  }

  const reports = mkdtempSync(join(tmpdir(), 'glossa-reports-'));
  for (const [index, { name, folder, scripts }] of workspacePackages().entries()) {
    if (!scripts?.[script]) continue;
    const file = join(reports, `${index}.json`);
    const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${file}`];
    const ok = pnpm(name, ['run', script, ...reporters], folder);
    record(name, countResults(ok, existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {}));
  }
  rmSync(reports, { recursive: true });
}

console.log();
if (failures.length > 0) console.log(`Failed: ${failures.join(', ')}`);
if (total.skipped > 0) {
  const hint = process.env.GLOSSA_CORPORA ? '' : ' (tests of public catalogs need GLOSSA_CORPORA)';
  console.log(`Skipped: ${total.skipped}${hint}`);
}
console.log(`${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed > 0 ? 1 : 0;
