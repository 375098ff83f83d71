import { type SpawnSyncOptions, spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export interface WorkspacePackage {
  name: string;
  folder: string;
  private?: boolean;
  scripts?: Record<string, string>;
  exports?: Record<string, unknown>;
  bin?: Record<string, string>;
}

/** The repository's folder. */
export const root: string = join(import.meta.dirname, '../../..');

/** Every package and example, with its manifest. */
export function workspacePackages(): WorkspacePackage[] {
  return ['packages', 'examples']
    .flatMap((group) => readdirSync(join(root, group)).map((name) => join(root, group, name)))
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map((folder) => ({
      ...JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')),
      folder,
    }));
}

/** Runs a command to its end, on any OS, and tells whether it succeeded and what it printed. */
export function run(
  command: string,
  args: string[],
  options: SpawnSyncOptions = {},
): { ok: boolean; output: string } {
  const settings = { cwd: root, maxBuffer: 2 ** 28, ...options };
  // On Windows, npm and pnpm are batch files, which only a shell can start.
  const result =
    process.platform === 'win32'
      ? spawnSync([command, ...args.map((arg) => `"${arg}"`)].join(' '), {
          ...settings,
          shell: true,
        })
      : spawnSync(command, args, settings);
  return {
    ok: result.status === 0,
    output: `${result.stdout ?? ''}${result.stderr ?? ''}${result.error?.message ?? ''}`,
  };
}

/** Like `run`, but a failure throws with the command's output. */
export function mustRun(command: string, args: string[], options: SpawnSyncOptions = {}): string {
  const { ok, output } = run(command, args, options);
  if (!ok) throw new Error(`${command} ${args.join(' ')} failed:\n${output}`);
  return output;
}
