import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { launchBrowser, watchProblems } from '@glossa/repo/browser';
import { serveFolder } from '@glossa/repo/file-server';
import { mustRun } from '@glossa/repo/workspace';
import { expect, onTestFinished, test } from 'vitest';

const EXAMPLE = join(import.meta.dirname, '..');
const COPY = join(EXAMPLE, '.scratch/translate');

function run(command, ...args) {
  const PATH = join(EXAMPLE, 'node_modules/.bin') + delimiter + process.env.PATH;
  const env = { ...process.env, PATH, NODE_ENV: 'production', ASTRO_TELEMETRY_DISABLED: '1' };
  return mustRun(command, args, { cwd: COPY, env });
}

function edit(name, from, to) {
  const text = readFileSync(join(COPY, name), 'utf8');
  expect(text).toContain(from);
  writeFileSync(join(COPY, name), text.replace(from, to));
}

test('new text in the islands goes through extract, export and import to the browser', async () => {
  rmSync(COPY, { recursive: true, force: true });
  mkdirSync(COPY, { recursive: true });
  for (const name of readdirSync(EXAMPLE).filter(
    (name) => !/^(\.|dist|node_modules|test)/.test(name),
  )) {
    cpSync(join(EXAMPLE, name), join(COPY, name), { recursive: true });
  }
  edit('src/islands/Booking.tsx', "submit: 'Reserve'", "send: 'Hold my seats'");
  edit('src/islands/Booking.tsx', "t('submit')", "t('send')");
  edit('src/islands/Moon.i18n.json', '"de": "Vollmond",', '');

  run('glossa', 'extract');
  run('glossa', 'export', '--untranslated', '--locale', 'de', '--out', 'de.csv');
  edit('de.csv', 'Hold my seats,', 'Hold my seats,Plätze sichern');
  edit('de.csv', 'Full moon,', 'Full moon,Runder Mond');
  run('glossa', 'import', 'de.csv');
  run('astro', 'build');

  const [server, browser] = await Promise.all([serveFolder(join(COPY, 'dist')), launchBrowser()]);
  onTestFinished(() => Promise.all([server.close(), browser.close()]));
  const page = await browser.newPage({ viewport: { width: 1200, height: 2000 } });
  const problems = watchProblems(page);
  const open = async (path) => {
    await page.goto(server.url + path);
    await page.waitForSelector('astro-island:not([ssr]) .card');
  };

  await open('/de/besuch');
  await page.click('button:has-text("Plätze sichern")');
  expect(await page.content()).not.toContain('Hold my seats');
  await open('/de');
  await page.fill('input[type=range]', '15');
  expect(await page.textContent('.moon h3')).toBe('Runder Mond');
  await open('/es/visita');
  await page.click('button:has-text("Hold my seats")');
  expect(problems).toEqual([]);
});
