import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { createFolder, writeFiles } from '@glossa/repo/folder';
import { run } from '@glossa/repo/workspace';
import { decodeHTML } from 'entities';
import { expect, test } from 'vitest';
import { configFile, glossa } from './glossa.ts';

/** The package in which Astro, React and Svelte are installed. */
const ASTRO = join(import.meta.dirname, '../../astro');

const project = (files, dependencies = { react: '19' }, config = {}) =>
  createFolder(
    {
      'package.json': { type: 'module', dependencies },
      'tsconfig.json': {},
      'glossa.config.js': configFile({ locales: ['en', 'en-XA'], ...config }),
      'messages/en.json': {},
      ...files,
    },
    join(ASTRO, '.scratch'),
  );
const read = (root, path) => readFileSync(join(root, path), 'utf8');
const messagesOf = (root) => JSON.parse(read(root, 'messages/en.json'));

async function extract(root, ...args) {
  const { code, stdout, stderr } = await glossa(root, 'extract', '--text', ...args);
  expect([code, stderr]).toEqual([0, '']);
  return stdout;
}

/** Valid in all three languages, given `user`, `busy` and `count`. */
const MARKUP = `
  <h1 title="Tom &amp; Jerry's">Welcome, {user.name}, read <a href="/story" title="Our story">our <b>story</b></a></h1>
  <p>
    It's a long line&nbsp;that goes on &mdash; with {'{braces}'}, '{user.name}' and
    a break.<br />Then &lt;b&gt; as text, 100% #1.
  </p>
  <p>
    Edit
    <code>src/main.js</code>
    and save, or <em>do not</em>.
  </p>
  <button type="button" aria-label={busy ? 'Please wait' : \`Send to \${user.name}\`}>
    <svg viewBox="0 0 1 1"><title>Paper plane</title></svg> {busy ? 'Sending' : 'Ready'}
  </button>
  <p>Status: {busy ? 'working hard' : 'resting'} since {count}</p>
  <nav><a href="/">Home</a> | <a href="/about">About</a></nav>
  <img src="/a.png" alt="A quiet lake" /><input placeholder="Your name" name="who" />
  <pre>keep this</pre><p translate="no">Brand Name</p><p>https://example.com/docs</p><p>© 2026 —</p>
`;
const KEPT = ['src/main.js', 'keep this', 'Brand Name', 'https://example.com/docs', '{braces}'];

const SITE = {
  'astro.config.js': `import react from '@astrojs/react'; import svelte from '@astrojs/svelte'; import glossa from '@glossa/astro';
    export default { integrations: [glossa(), react(), svelte()] };`,
  'src/Card.jsx': `export default ({ user, busy, count }) => (\n<>${MARKUP}</>\n);\n`,
  'src/Note.svelte': `<script>\n  const { user, busy, count } = $props();\n</script>\n${MARKUP}
    {#if busy}<p title="For {user.name} only">Hold on</p>{/if}`,
  'src/Hero.astro': `<h2 set:html={Astro.props.title} />{Astro.props.actions.map((action) => <i>{action.text}</i>)}`,
  'src/pages/index.astro': `---
import Card from '../Card.jsx';
import Hero from '../Hero.astro';
import Note from '../Note.svelte';
const props = { user: { name: '42' }, busy: true, count: 1000 };
const { user, busy, count } = props;
---
<html><head><title>My site</title><meta name="description" content="All about us"><meta name="viewport" content="width=device-width"></head>
<body>${MARKUP}<Card {...props} /><Note {...props} />
<Hero title='Step one: <span class="big">get &amp; go</span>' actions={[{ text: 'Start now', icon: 'tabler:play' }]} />
<script>console.log('No message');</script><style>a { color: red; }</style></body></html>`,
};

function buildPages(root) {
  const astro = join(ASTRO, 'node_modules/astro/bin/astro.mjs');
  const env = { ...process.env, NODE_ENV: undefined, VITEST: undefined };
  const { ok, output } = run(process.execPath, [astro, 'build'], { cwd: root, env });
  expect(ok, output).toBe(true);
  return ['en', 'en-XA'].map((locale) =>
    decodeHTML(
      read(root, `dist/${locale}/index.html`).replace(/<!--.*?-->|<(script|style).*?<\/\1>/gs, ''),
    )
      .replace(/ data-astro-cid-\w+/g, '')
      .replace(/[ \n]+/g, ' ')
      .replace(/ ?\/>/g, '>'),
  );
}

test('Astro, React and Svelte pages read as before, and are wholly translated', async () => {
  const root = project(SITE, { astro: '7', react: '19', '@glossa/svelte': '*' });
  mkdirSync(join(root, 'node_modules/@glossa'), { recursive: true });
  symlinkSync(ASTRO, join(root, 'node_modules/@glossa/astro'), 'junction');
  const [before] = buildPages(root);
  expect(await extract(root)).not.toContain('Left for you');
  const [after, pseudo] = buildPages(root);
  expect(after).toBe(before);

  const attributes = pseudo.match(/(?<= (title|alt|placeholder|aria-label)=")[^"]*/g);
  const shown = [pseudo.replace(/<[^>]*>/g, ' '), ...attributes].join(' ');
  const left = KEPT.reduce((text, kept) => text.replaceAll(kept, ''), shown);
  expect(left.match(/(?<!\p{L})[a-z]{3,}(?!\p{L})/giu)).toBeNull();
  expect(pseudo).toContain('<span class="big">');

  const { home, card, note } = messagesOf(root);
  for (const group of [home, card, note]) {
    expect(group.welcomeReadOurStory).toBe('Welcome, {name}, read <link>our <b>story</b></link>');
  }
  expect(await extract(root)).toBe('Nothing to change.\n');
});

test('each Next component gets the call that its place allows', async () => {
  const root = project(
    {
      'app/(shop)/cart/page.tsx': `export const metadata = { title: "Your cart" };

export default async function Page() {
  return <h1>Your cart</h1>;
}
`,
      'app/tags.tsx': `"use client"

import { memo } from "react"

export const Tags = memo(({ tags, owner }: { tags: string[]; owner?: string }) => (
  <ul aria-label={\`Tags of \${owner}\`}>{tags.map((t) => <li key={t}>Tag {t}</li>)}</ul>
))
`,
      'app/opengraph-image.tsx': `import { ImageResponse } from 'next/og';
export default () => new ImageResponse(<p>Share me</p>);`,
    },
    { next: '16', react: '19' },
  );
  const output = await extract(root);
  expect(
    read(root, 'app/(shop)/cart/page.tsx'),
  ).toBe(`import { getTranslations } from "@glossa/next-static/server";

export const metadata = { title: "Your cart" };

export default async function Page() {
  const t = await getTranslations("cart");
  return <h1>{t("yourCart")}</h1>;
}
`);
  expect(read(root, 'app/tags.tsx')).toBe(`"use client"

import { memo } from "react"
import { useTranslations } from "@glossa/next-static"

export const Tags = memo(({ tags, owner }: { tags: string[]; owner?: string }) => {
  const translate = useTranslations("tags")
  return (
    <ul aria-label={translate("tagsOf", { owner: owner ?? "" })}>{tags.map((t) => <li key={t}>{translate("tag", { t })}</li>)}</ul>
  )
})
`);
  expect(output).toMatch(/cart\/page\.tsx:3 has text outside the markup, in "title"/);
  expect(output).toMatch(/opengraph-image\.tsx:2 has text in JSX that no Glossa adapter renders/);
});

test('what is unsure is listed with its line, and what is marked is passed over', async () => {
  const code = `const banner = <p>Outside of everything</p>;
export function List({ n }) {
  // glossa-ignore
  const brand = <b>Acme Corporation</b>;
  return (
    <div className="wide card">
      <p>You have {n} item{n === 1 ? '' : 's'}</p>
      <p>{n} {n > 1 ? 'files' : 'file'}</p>
      {/* glossa-ignore */}
      <p>Legal <i>text</i></p>
      <Person job="Interior designer" placeholder="blur" label="text-lg font-bold" />
      <code>{n && <b>const sample</b>}</code><span lang="de">Deutsch</span>
    </div>
  );
}
`;
  const root = project({ 'src/List.jsx': code });
  const listed = (await extract(root)).match(/List\.jsx:\d+ \w+ \w+ [\w-]+/g);
  expect(listed).toEqual([
    'List.jsx:1 has text outside',
    'List.jsx:7 has a hand-made',
    'List.jsx:8 has a hand-made',
    'List.jsx:11 may show the',
  ]);
  expect(read(root, 'src/List.jsx')).toBe(code);
});

test('a later run joins the translator that is there, and keeps every key apart', async () => {
  const root = project({
    'messages/en.json': { shop: { save: 'Save for later' }, menu: 'Menu' },
    'src/Cart.jsx': `import { useTranslations } from '@glossa/react';
export function Cart() {
  const t = useTranslations('shop');
  return <><i>{t('save')}</i><b>Save</b><u>Save</u><s>Other</s></>;
}`,
    'src/nav/Menu.jsx': 'export function Menu() { return <b>Open</b>; }',
  });
  await extract(root);
  expect(messagesOf(root)).toEqual({
    shop: { save: 'Save for later', save2: 'Save', textOther: 'Other' },
    menu: 'Menu',
    navMenu: { open: 'Open' },
  });
  expect(read(root, 'src/Cart.jsx')).toContain(`<b>{t('save2')}</b><u>{t('save2')}</u>`);
});

test('paths narrow it, a dry run writes nothing, and neither does a broken catalog', async () => {
  const page = 'export const A = () => <p>Some text</p>;\n';
  const root = project({ 'src/a/A.jsx': page, 'src/b/B.jsx': page });
  const diff = await extract(root, 'src/a', '--dry-run');
  expect(diff).toContain(`+  return <p>{t('someText')}</p>;`);
  expect(diff).not.toContain('B.jsx');
  writeFiles(root, { 'messages/en.json': '{ "a": ' });
  expect(await glossa(root, 'extract', '--text')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('en.json:1'),
  });
  expect([read(root, 'src/a/A.jsx'), existsSync(join(root, 'glossa.d.ts'))]).toEqual([page, false]);
});

test('check reports hard-coded text only when the config asks', async () => {
  const files = { 'src/A.jsx': 'export const A = () => (\n<p>Some text</p>);' };
  expect((await glossa(project(files), 'check')).stdout).toContain('no problems');
  const root = project(files, undefined, { check: { 'hardcoded-text': 'error' } });
  expect(await glossa(root, 'check')).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(
      /^error src\/A\.jsx:2: "Some text" is not translated.*\(hardcoded-text\)/,
    ),
  });
  await extract(root);
  expect((await glossa(root, 'check')).stdout).toContain('no problems');
});
