import { spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { launchBrowser, watchProblems } from '@glossa/repo/browser';
import { packPackages } from '@glossa/repo/pack';
import { mustRun } from '@glossa/repo/workspace';
import { afterAll, beforeAll, onTestFinished } from 'vitest';

const ENV = { ...process.env, NODE_ENV: undefined, CI: '1', NEXT_TELEMETRY_DISABLED: '1' };

/** Runs a program in an app's folder, as its user would. */
export const runIn = (cwd: string, command: string, ...args: string[]): string =>
  mustRun(command, args, { cwd, env: ENV });

/** Packs Glossa for a file's tests. Gives a function that installs an app's packages, with those among them. */
export function glossaInstaller(names: string[]): (app: string, added?: string[]) => void {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'glossa-packed-')));
  beforeAll(() => void packPackages(names, folder));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return (app, added = []) => {
    const path = join(app, 'package.json');
    const manifest = JSON.parse(readFileSync(path, 'utf8'));
    for (const name of added)
      manifest.devDependencies = { ...manifest.devDependencies, [name]: '' };
    for (const list of [manifest.dependencies ?? {}, manifest.devDependencies ?? {}]) {
      for (const name of Object.keys(list).filter((name) => name.startsWith('@glossa/'))) {
        list[name] = `file:${join(folder, `${name.replace('@glossa/', 'glossa-')}.tgz`)}`;
      }
    }
    writeFileSync(path, JSON.stringify(manifest, null, 2));
    runIn(app, 'pnpm', 'install', '--ignore-scripts', '--prefer-offline', '--no-frozen-lockfile');
  };
}

/** Starts one of an app's programs, which prints its address. `stop` and the test's end stop it. */
export function serve(
  app: string,
  script: string,
  ...args: string[]
): Promise<{ url: string; stop(): void }> {
  const child = spawn(process.execPath, [join(app, 'node_modules', script), ...args], {
    cwd: app,
    env: ENV,
  });
  const stop = (): void => void child.kill();
  onTestFinished(stop);
  let output = '';
  return new Promise((resolve, reject) => {
    child.once('exit', () => reject(Error(`${script} exited:\n${output}`)));
    child.stderr.on('data', (text) => (output += text));
    child.stdout.on('data', (text) => {
      output += stripVTControlCharacters(String(text));
      const url = /http:\/\/(localhost|127\.0\.0\.1):\d+/.exec(output)?.[0];
      if (url) resolve({ url, stop });
    });
  });
}

export const serveNext = (app: string): ReturnType<typeof serve> =>
  serve(app, 'next/dist/bin/next', 'start', '-H', 'localhost', '-p', '0');

/** A new visitor, whose browser prefers a language. */
export async function visit(locale = 'en') {
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await (await browser.newContext({ locale })).newPage();
  await page.route('**/favicon.ico', (route) => route.fulfill({ body: '' }));
  return { page, problems: watchProblems(page) };
}
