// Runs every check, then each package's tests, and ends with the line `N passed, N failed`.
// With the argument `slow`, it runs each package's `test:slow` instead.
import { exec } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findBrowser } from '../browser.ts';
import { countResults, type Tally } from '../count-results.ts';
import { root, run, type WorkspacePackage, workspacePackages } from '../workspace.ts';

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

/** Runs a package's tests, and prints their output in one piece. */
async function testPackage({ name, folder }: WorkspacePackage, reports: string): Promise<void> {
  const file = join(reports, `${name.replace(/\W/g, '')}.json`);
  const command = `pnpm run ${script} --reporter=default --reporter=json "--outputFile.json=${file}"`;
  const ok = await new Promise<boolean>((resolve) => {
    exec(command, { cwd: folder, maxBuffer: 2 ** 28 }, (error, stdout, stderr) => {
      console.log(`\n── ${name}\n${stdout}${stderr}`);
      resolve(!error);
    });
  });
  record(name, countResults(ok, existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {}));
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
  const waiting = workspacePackages().filter(({ scripts }) => scripts?.[script]);
  const testInTurn = async (): Promise<void> => {
    for (let next = waiting.shift(); next; next = waiting.shift()) await testPackage(next, reports);
  };
  // Much of a package's run waits for a build, a server or a browser, so two share a machine well.
  await Promise.all([testInTurn(), testInTurn()]);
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
