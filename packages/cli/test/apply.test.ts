import { createFolder } from '@glossa/repo/folder';
import { describe, expect, test } from 'vitest';
import { glossa, readTree } from './glossa.ts';

/** Sets an app up, and sees that a second run has nothing to do. */
async function apply(files, ...args) {
  const root = createFolder(files);
  const first = await glossa(root, 'init', '--apply', '--locales', 'en,de', ...args);
  expect(first.stderr).not.toContain('error');
  const after = readTree(root);
  expect((await glossa(root, 'init', '--apply')).stdout).toContain('Nothing to change.');
  expect(readTree(root)).toEqual(after);
  return { ...first, files: after };
}

const manifest = (...names) => ({
  type: 'module',
  dependencies: Object.fromEntries(names.map((name) => [name, name === 'next' ? '16.5.0' : '*'])),
});

describe('Astro', () => {
  test('adds the integration in the style of the config, and keeps a Glossa config', async () => {
    const own = "export default { locales: ['en', 'fr'] }\n";
    const { files, stdout } = await apply({
      'package.json': { dependencies: { astro: '7', '@glossa/cli': 'file:../p/glossa-cli.tgz' } },
      'pnpm-lock.yaml': '',
      'glossa.config.mjs': own,
      'src/pages/index.astro': '<p>Hi</p>',
      'astro.config.ts':
        'import mdx from "@astrojs/mdx"\r\n\r\nconst config = {\r\n\tintegrations: [\r\n\t\tmdx(), // Posts.\r\n\t],\r\n}\r\nexport default defineConfig(config)\r\n',
    });
    expect(files['astro.config.ts']).toBe(
      'import mdx from "@astrojs/mdx"\r\nimport glossa from "@glossa/astro"\r\n\r\nconst config = {\r\n\tintegrations: [\r\n\t\tmdx(), // Posts.\r\n\t\tglossa({ localizeLinks: true }),\r\n\t],\r\n}\r\nexport default defineConfig(config)\r\n',
    );
    expect(files['glossa.config.mjs']).toBe(own);
    expect(stdout).toContain('pnpm add file:../p/glossa-core.tgz file:../p/glossa-astro.tgz');
  });

  test('lists a config whose integrations may come from elsewhere', async () => {
    const config = "import base from './base.js';\nexport default { ...base };\n";
    const { files, stdout } = await apply({
      'package.json': manifest('astro'),
      'astro.config.mjs': config,
    });
    expect(files['astro.config.mjs']).toBe(config);
    expect(stdout).toContain("astro.config.mjs:2 Import glossa from '@glossa/astro'");
  });
});

describe('Vite', () => {
  const APP = {
    'package.json': manifest('vite', 'react'),
    'tsconfig.json': { include: ['src'] },
    'index.html': '<script type="module" src="/src/main.tsx"></script>',
    'vite.config.ts':
      'export default defineConfig(({ mode }) => {\n  const plugins = [react()];\n  return { plugins };\n});\n',
    'src/main.tsx':
      "import { store } from './redux';\n\ncreateRoot(root).render(\n  <App store={store} />,\n);\n",
  };

  test('adds the plugin and a store, and renders once that is ready', async () => {
    const { files } = await apply(APP);
    expect(files['vite.config.ts']).toContain('return { plugins: [...plugins, glossa()] };');
    expect(files['src/i18n.ts']).toContain('export const store = createStore();');
    expect(files['src/main.tsx']).toBe(`import { store } from './redux';
import { store as localeStore } from './i18n';

localeStore.ready.then(() =>
  createRoot(root).render(
    <App store={store} />,
  ),
);
`);
    expect(files['glossa.config.ts']).toContain("types: 'src/glossa.d.ts'");
  });

  test('a dry run shows the diff and writes nothing', async () => {
    const root = createFolder(APP);
    const before = readTree(root);
    const { stdout } = await glossa(root, 'init', '--apply', '--dry-run');
    expect(stdout).toContain(
      '-  return { plugins };\n+  return { plugins: [...plugins, glossa()] };',
    );
    expect(readTree(root)).toEqual(before);
  });
});

describe('SvelteKit', () => {
  const APP = {
    'package.json': manifest('@sveltejs/kit', 'svelte', 'vite'),
    'vite.config.js': 'export default { plugins: [sveltekit()] };\n',
    'src/app.html': '',
    'src/routes/+layout.svelte':
      '<script>\n  let { children } = $props();\n</script>\n\n{@render children()}\n',
  };
  const IMPORT = "import { localizeHandle } from '@glossa/svelte/kit';\n";

  test.each([
    [
      'export const handle = sequence(a, b);\n',
      `${IMPORT}\nexport const handle = localizeHandle(sequence(a, b));\n`,
    ],
    [
      'export async function handle(input) {}\n',
      `${IMPORT}\nasync function appHandle(input) {}\n\nexport const handle = localizeHandle(appHandle);\n`,
    ],
    [
      "export { handle } from './auth';\n",
      `import { handle as appHandle } from './auth';\n${IMPORT}\nexport const handle = localizeHandle(appHandle);\n`,
    ],
    [
      'export const { handle, signIn } = auth();\n',
      `${IMPORT}\nexport const { handle: appHandle, signIn } = auth();\n\nexport const handle = localizeHandle(appHandle);\n`,
    ],
    [
      'export const init = start;\n',
      `${IMPORT}\nexport const init = start;\n\nexport const handle = localizeHandle();\n`,
    ],
  ])("goes around the app's hook: %j", async (before, after) => {
    const { files } = await apply({ ...APP, 'src/hooks.server.js': before });
    const lines = (text) => text.split('\n').filter(Boolean).sort();
    expect(lines(files['src/hooks.server.js'])).toEqual(lines(after));
    expect(files['src/hooks.js']).toContain('export const reroute = localizeReroute();');
    expect(files['src/routes/+layout.svelte']).toContain(
      '</script>\n\n<Glossa />\n\n{@render children()}',
    );
  });

  test('changes nothing if a guard could be left out', async () => {
    const root = createFolder({ ...APP, 'src/hooks.server.js': "export * from './hooks/all';\n" });
    const before = readTree(root);
    const { code, stderr } = await glossa(root, 'init', '--apply');
    expect([code, readTree(root)]).toEqual([2, before]);
    expect(stderr).toContain('src/hooks.server.js: its "handle" cannot be found');
  });
});

describe('Next', () => {
  const APP = {
    'package.json': manifest('next', 'react'),
    'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./src/*'] } } },
    'next.config.js': 'module.exports = withOther({});\n',
    'src/app/globals.css': '',
    'src/app/layout.tsx': `import './globals.css';

export default function Layout({ children }: LayoutProps<'/'>) {
  return <html lang="en">{children}</html>;
}
`,
    'src/app/page.tsx':
      "import Link from 'next/link';\nimport { Card } from './shop/card';\n<Link href=\"/shop\" />;\n",
    'src/app/shop/page.tsx': 'import Link from \'next/link\';\n<Link href="/shop/feed?all" />;\n',
    'src/app/shop/card.tsx':
      "import { notFound, useRouter } from 'next/navigation';\nimport '../../lib/a';\n",
    'src/app/shop/card.css': 'a { background: url(../../lib/a.png) }',
    'src/app/shop/feed/route.ts': "import '../card';\n",
    'src/lib/a.ts': "import '@/app/shop/card';\n",
    'src/middleware.ts':
      "export function middleware(request) {}\n\nexport const config = { matcher: ['/admin/:path*'] };\n",
  };

  test('moves the pages under [locale], with all that leads to and from them', async () => {
    const { files, stdout } = await apply(APP);
    expect(files).toMatchObject({
      'next.config.js':
        "const { withGlossa } = require('@glossa/next-static/plugin');\n\nmodule.exports = withGlossa(withOther({}));\n",
      'src/app/[locale]/layout.tsx': `import '../globals.css';
import { generateLocaleParams } from '@glossa/next-static/server';
import { useTranslations } from '@glossa/next-static';

export default function Layout({ children }: LayoutProps<'/[locale]'>) {
  const { locale, dir } = useTranslations();
  return <html lang={locale} dir={dir}>{children}</html>;
}

export const generateStaticParams = generateLocaleParams;
`,
      'src/app/[locale]/page.tsx':
        "import { Link } from '@glossa/next-static';\nimport { Card } from './shop/card';\n<Link href=\"/shop\" />;\n",
      'src/app/[locale]/shop/card.tsx':
        "import { notFound } from 'next/navigation';\nimport { useRouter } from '@glossa/next-static';\nimport '../../../lib/a';\n",
      'src/app/[locale]/shop/card.css': 'a { background: url(../../../lib/a.png) }',
      'src/app/shop/feed/route.ts': "import '../../[locale]/shop/card';\n",
      'src/lib/a.ts': "import '@/app/[locale]/shop/card';\n",
    });
    expect(files['src/middleware.ts']).toContain(
      "export const middleware = createProxy(appProxy, { matcher: ['/admin/:path*'] });",
    );
    expect(files['src/middleware.ts']).not.toContain('config');
    expect(files['glossa.config.ts']).toContain("prefix: 'as-needed'");
    // A link to a route handler must not get a locale.
    expect(stdout).toContain('src/app/[locale]/shop/page.tsx:2 For a page under [locale]');
  });

  test('leaves the pages where they are if the config wants no locale in URLs', async () => {
    const { files } = await apply({
      ...APP,
      'glossa.config.js': "export default { locales: ['en'], prefix: 'never' };",
    });
    expect(files['src/app/layout.tsx']).toContain('<html lang={locale} dir={dir}>');
    expect(files['src/middleware.ts']).toBe(APP['src/middleware.ts']);
    expect(files['src/app/page.tsx']).toBe(APP['src/app/page.tsx']);
  });
});
