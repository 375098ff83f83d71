import { existsSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';

/**
 * Removes the export when this process has written one and then fails: a deploy step that runs anyway
 * must find nothing half made. The export of an earlier build stays, as long as Next has not touched it.
 */
export function discardOnFailure(folder: string): void {
  const writtenAt = (): number | undefined =>
    statSync(join(folder, '_next'), { throwIfNoEntry: false })?.ctimeMs;
  const before = writtenAt();
  process.once('exit', (code) => {
    // A folder that holds a project is not ours to remove.
    const isOurs =
      ![before, undefined].includes(writtenAt()) && !existsSync(join(folder, 'package.json'));
    if (code !== 0 && isOurs) rmSync(folder, { recursive: true, force: true });
  });
}
