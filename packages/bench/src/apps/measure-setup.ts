import { basename, join } from 'node:path';
import { scratchFolder, write } from '../setup/scratch.ts';
import { createApp } from './content.ts';
import { APPS, hash, once, PINNED } from './install.ts';
import { buildApp, serveApp } from './run-app.ts';
import type { Host, Setup, Size } from './setup.ts';
import { type Browser, type Visit, visit } from './visit.ts';

export interface Measurement extends Visit {
  /** CPU seconds of the build. */
  seconds: number;
}

export interface Run {
  browser(): Promise<Browser>;
  /** A hash of Glossa's built code. */
  glossa: string;
  /** Whether to build what has been built before. */
  fresh: boolean;
}

/** Builds and visits one set-up. Both results are kept until its files or its packages change. */
export async function measureSetup(
  host: Host,
  setup: Setup,
  size: Size,
  { browser, glossa, fresh }: Run,
): Promise<Measurement> {
  const name = `${host.title} ${setup.name} ${size}`.toLowerCase().replace(/\W+/g, '-');
  const folder = join(APPS, name);
  const app = createApp(size);
  const files = { 'package.json': { private: true, type: 'module' }, ...setup.files(app) };
  const key = hash(files, PINNED, setup.name.startsWith('Glossa') && glossa);
  const clear = (): string => scratchFolder(basename(APPS), name);
  if (fresh) clear();
  const seconds = await once(join(folder, '.built.json'), key, () => {
    console.error(`Building ${name}`);
    clear();
    for (const [path, content] of Object.entries(files)) write(folder, path, content);
    return buildApp(folder, host);
  });
  const visited = await once(join(folder, '.visited.json'), key, async () => {
    const server = await serveApp(folder, host);
    try {
      return await visit(await browser(), server.url, app, setup);
    } finally {
      await server.close();
    }
  });
  return { seconds, ...visited };
}
