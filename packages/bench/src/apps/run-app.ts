import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { listen, type RunningServer, serveFolder } from '@glossa/repo/file-server';
import { MEASURED_ENV } from '../harness/effort.ts';
import { APPS } from './install.ts';
import type { Host } from './setup.ts';

const ENV = { ...MEASURED_ENV, NEXT_TELEMETRY_DISABLED: '1', DO_NOT_TRACK: '1' };

/** The last line of the shell's `times` has the user and system time of all that it waited for. */
const TIMED = '"$@" >&2 && times';

/** Builds an app, and gives the CPU seconds of the whole process tree. */
export async function buildApp(folder: string, { build }: Host): Promise<number> {
  const [script = '', ...args] = build;
  const command = [process.execPath, join(APPS, 'node_modules', script), ...args];
  const shell = spawn('sh', ['-c', TIMED, 'sh', ...command], { cwd: folder, env: ENV });
  const [times, log, [status]] = await Promise.all([
    text(shell.stdout),
    text(shell.stderr),
    once(shell, 'close'),
  ]);
  if (status !== 0) throw new Error(`The build failed in ${folder}:\n${log}`);
  return [...times.matchAll(/(\d+)m([\d.]+)s/g)]
    .slice(-2)
    .reduce((sum, [, minutes, seconds]) => sum + Number(minutes) * 60 + Number(seconds), 0);
}

/** Serves a built app on a free loopback port. */
export async function serveApp(folder: string, { serve }: Host): Promise<RunningServer> {
  if (typeof serve === 'string') return serveFolder(join(folder, serve));
  const free = await listen(() => {});
  await free.close();
  const { port } = new URL(free.url);
  const url = `http://localhost:${port}`;
  const server = spawn(process.execPath, serve, {
    cwd: folder,
    env: { ...ENV, PORT: port, HOST: 'localhost', ORIGIN: url },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  const exited = once(server, 'exit');
  while (!(await fetch(url, { method: 'HEAD', redirect: 'manual' }).catch(() => false))) {
    if (server.exitCode !== null) throw new Error(`The server in ${folder} did not start.`);
    await setTimeout(200);
  }
  return {
    url,
    async close() {
      server.kill('SIGKILL');
      await exited;
    },
  };
}
