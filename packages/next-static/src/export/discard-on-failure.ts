import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';

/**
 * Removes the export when this process ends in failure, be it half written or left from an earlier
 * build: a deploy step that runs anyway must find nothing to publish.
 */
export function discardOnFailure(folder: string): void {
  process.once('exit', (code) => {
    // A folder that Next did not write, or that holds a project, is not ours to remove.
    const isExport = existsSync(join(folder, '_next')) && !existsSync(join(folder, 'package.json'));
    if (code !== 0 && isExport) rmSync(folder, { recursive: true, force: true });
  });
}
