import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { serveFolder } from '@glossa/repo/file-server';
import { createFolder, writeFiles } from '@glossa/repo/folder';
import { expect, onTestFinished, test } from 'vitest';
import { glossa } from './glossa.ts';
import { glossaInstaller, runIn, serve, serveNext, visit } from './real-app.ts';

const install = glossaInstaller([
  'core',
  'react',
  'svelte',
  'server',
  'compiler',
  'next-static',
  'cli',
]);

const serveDist = async (app) => {
  const server = await serveFolder(join(app, 'dist'));
  onTestFinished(server.close);
  return server;
};
const SVELTE = "import { getTranslations } from '@glossa/svelte';\nconst t = getTranslations();";

/** How each starter is made and served, and the edits by which its page shows one message. */
const STARTERS = {
  'Vite with React': {
    create: 'create-vite@9.4.1 app --template react-ts --no-interactive',
    page: [
      'src/App.tsx',
      [/^/, "import { useTranslations } from '@glossa/react';\n"],
      [/<h1>/, "$&{useTranslations()('hello')} "],
    ],
    serve: serveDist,
    path: '/',
  },
  'Vite with Svelte': {
    create: 'create-vite@9.4.1 app --template svelte-ts --no-interactive',
    page: ['src/App.svelte', [/<script.*>/, `$&\n${SVELTE}`], [/<h1>/, "$&{t('hello')} "]],
    check: true,
    serve: serveDist,
    path: '/',
  },
  SvelteKit: {
    create: 'sv@0.17.1 create app --template demo --types ts --no-add-ons --no-install',
    page: ['src/routes/+page.svelte', [/<script.*>/, `$&\n${SVELTE}`], [/<h1>/, "$&{t('hello')} "]],
    check: true,
    serve: (app) => serve(app, 'vite/bin/vite.js', 'preview', '--host', '127.0.0.1', '--port', '0'),
    path: '/de',
    link: '/de/about',
  },
  Next: {
    create:
      'create-next-app@16.4.3 app --ts --app --no-tailwind --no-linter --skip-install --disable-git --yes',
    page: [
      'app/[locale]/page.tsx',
      [/^/, "import { useTranslations } from '@glossa/next-static';\n"],
      [/<h1>/, "$&{useTranslations()('hello')} "],
    ],
    // Its fonts would be fetched from Google.
    offline: [
      'app/layout.tsx',
      [
        /import .*next\/font\/google.*/,
        'const Geist = (_: object) => ({ variable: "" }), Geist_Mono = Geist;',
      ],
    ],
    serve: serveNext,
    path: '/de',
  },
};

function edit(app, [path, ...edits]) {
  const text = readFileSync(join(app, path), 'utf8');
  writeFiles(app, { [path]: edits.reduce((code, [from, to]) => code.replace(from, to), text) });
}

test.each(Object.keys(STARTERS))(
  "%s: the framework's own starter works after init --apply",
  async (name) => {
    const starter = STARTERS[name];
    const parent = createFolder();
    const app = join(parent, 'app');
    runIn(parent, 'pnpm', 'dlx', ...starter.create.split(' '));
    if (starter.offline) edit(app, starter.offline);
    const { stdout } = await glossa(app, 'init', '--apply', '--locales', 'en,de');
    expect(stdout).not.toContain('Left for you');
    install(app, stdout.match(/@glossa\/[\w-]+/g));

    writeFiles(app, {
      'messages/en.json': { hello: 'Welcome!' },
      'messages/de.json': { hello: 'Willkommen!' },
    });
    edit(app, starter.page);
    runIn(app, 'pnpm', 'run', 'build');
    if (starter.check) runIn(app, 'pnpm', 'run', 'check');

    const { url } = await starter.serve(app);
    for (const [locale, path, text] of [
      ['en', '/', 'Welcome!'],
      ['de', starter.path, 'Willkommen!'],
    ]) {
      const { page, problems } = await visit(locale);
      await page.goto(url + path, { waitUntil: 'networkidle' });
      expect(await page.textContent('h1')).toContain(text);
      expect(await page.getAttribute('html', 'lang')).toBe(locale);
      expect(problems).toEqual([]);
      if (process.env.GLOSSA_SCREENSHOTS)
        await page.screenshot({
          path: join(process.env.GLOSSA_SCREENSHOTS, `${name} ${locale}.png`),
        });
      if (locale === 'de' && starter.link)
        expect(await page.locator(`a[href$="${starter.link}"]`).count()).toBeGreaterThan(0);
    }
  },
);
