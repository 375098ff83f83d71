// Builds an example and serves it: `npm start`, or `npm start -- react-vite` for another one.
import { join } from 'node:path';
import { serveFolder } from '../file-server.ts';
import { root, run } from '../workspace.ts';

const USUAL_PORT = 4321;

/** The examples that build to static files, and the folder that each writes. */
const OUTPUTS = new Map([
  ['astro', 'dist'],
  ['next-static', 'out'],
  ['react-vite', 'dist'],
]);

const name = process.argv[2] ?? 'astro';
const output = OUTPUTS.get(name);
if (!output) {
  console.error(`"${name}" cannot be served. Choose one of: ${[...OUTPUTS.keys()].join(', ')}.`);
  process.exit(2);
}

const build = ['exec', 'turbo', 'run', 'build', `--filter=@glossa/example-${name}`];
if (!run('pnpm', [...build, '--output-logs=errors-only'], { stdio: 'inherit' }).ok) process.exit(1);

const folder = join(root, 'examples', name, output);
const { url } = process.env.PORT
  ? await serveFolder(folder, { port: Number(process.env.PORT) })
  : await serveFolder(folder, { port: USUAL_PORT }).catch(() => serveFolder(folder));
console.log(`\nexamples/${name} is running at http://localhost:${new URL(url).port}`);
