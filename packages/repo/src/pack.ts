import { join } from 'node:path';
import { mustRun, root } from './workspace.ts';

/** Packs built packages (`'core'`, `'react'`, …) into a folder and returns the tarballs' paths. */
export function packPackages(names: string[], destination: string): string[] {
  return names.map((name) => {
    const tarball = join(destination, `glossa-${name}.tgz`);
    // `prepack` would rebuild the packages under the feet of other tests.
    mustRun('pnpm', ['pack', '--config.ignore-scripts=true', '--out', tarball], {
      cwd: join(root, 'packages', name),
    });
    return tarball;
  });
}
