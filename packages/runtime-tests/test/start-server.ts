import { spawn } from 'node:child_process';
import { onTestFinished } from 'vitest';

/** Starts a program that prints its port, and stops it when the test ends. Gives its origin. */
export function startServer(
  command: string,
  args: string[],
  cwd: string = import.meta.dirname,
): Promise<string> {
  const child = spawn(command, args, {
    cwd,
    env: { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => void child.kill());
  return new Promise((resolve, reject) => {
    child.once('error', reject).once('exit', (code) => reject(Error(`${command} exited: ${code}`)));
    child.stdout.once('data', (port) => resolve(`http://127.0.0.1:${Number(port)}`));
  });
}
