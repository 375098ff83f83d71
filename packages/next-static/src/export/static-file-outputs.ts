import { join } from 'node:path';
import type { NextAdapter } from 'next';

type Outputs = Parameters<NonNullable<NextAdapter['onBuildComplete']>>[0]['outputs']['staticFiles'];

/** The finished export in the form that Next gives adapters, for the one chained after ours. */
export function staticFileOutputs(
  before: Outputs,
  files: string[],
  folder: string,
  basePath: string,
): Outputs {
  const byPath = new Map(before.map((output) => [output.filePath, output]));
  return files.map((file) => {
    const filePath = join(folder, file);
    const pathname = `${basePath}/${file.replace(/\.html$/, '')}`;
    const added = { ...before[0], id: `/${file}`, pathname, filePath, immutableHash: undefined };
    return byPath.get(filePath) ?? (added as Outputs[number]);
  });
}
