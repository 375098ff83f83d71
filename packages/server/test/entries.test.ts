import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { launchBrowser, watchProblems } from '@glossa/repo/browser';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

const resolveDir = fileURLToPath(new URL('..', import.meta.url));

async function bundle(contents, options) {
  const stdin = { contents, resolveDir, loader: 'ts' };
  const shared = {
    stdin,
    bundle: true,
    write: false,
    metafile: true,
    target: 'es2022',
    logLevel: 'silent',
  };
  const { outputFiles, metafile } = await build({ ...shared, format: 'esm', ...options });
  const imports = Object.values(metafile.inputs).flatMap(({ imports }) =>
    imports.map(({ path }) => path),
  );
  return { code: outputFiles[0].text, files: outputFiles, imports: imports.join('\n') };
}

async function runInNode(source, options) {
  const { code } = await bundle(source, { bundle: false, ...options });
  const input = ['--input-type=module', '--eval', code];
  const env = { ...process.env, LOG_LEVEL: 'info' };
  const { stdout } = await promisify(execFile)(process.execPath, input, {
    cwd: resolveDir,
    env,
    timeout: 60_000,
  });
  return stdout
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}

test('the table brings a browser no server code, and no messages until it validates', async () => {
  const source = `export { defineEndpoints } from '@glossa/server/endpoints'`;
  const { code, imports } = await bundle(source, { platform: 'browser' });
  expect(code).toContain('function defineEndpoints');
  expect(imports).not.toMatch(/node:|ajv/);
  expect(code).not.toMatch(/AsyncLocalStorage|problem\+json|Nicht gefunden/);
});

test('validation leaves the translations to chunks of their own', async () => {
  const source = `export { validateEndpoint } from '@glossa/server/endpoints'`;
  const { files } = await bundle(source, { platform: 'browser', splitting: true, outdir: 'out' });
  const holders = files.filter(({ text }) => text.includes('Nicht gefunden'));
  expect(holders).toHaveLength(1);
  expect(holders[0].text).not.toMatch(/validateEndpoint|No encontrado/);
  expect(holders[0].path).toMatch(/de-[\w-]+\.js$/);
});

test('an edge runtime, which also calls itself a browser, gets the server', async () => {
  const options = { conditions: ['workerd', 'worker', 'browser'], external: ['node:*', 'ajv*'] };
  const { code } = await bundle(
    `export { serveEndpoints } from '@glossa/server/endpoints'`,
    options,
  );
  expect(code).toContain('function serveEndpoints');
  // workerd does not start if a module that it lacks is imported at the top.
  expect(new Set(code.match(/(?<=from ")node:[\w/]+/g))).toEqual(new Set(['node:async_hooks']));
});

test('an app that imports neither subpath gets none of their code', async () => {
  const source = `export * from '@glossa/server'; export * from '@glossa/server/node'`;
  const { code, imports } = await bundle(source, { platform: 'node' });
  expect(code).toContain('function createLocaleHandler');
  expect(code + imports).not.toMatch(/problem\+json|defineEndpoints|x-correlation-id|ajv/);
});

test('a real browser matches URLs, and validates with all three kinds of schema', async () => {
  const source = `
    import { defineEndpoints, validateEndpoint } from '@glossa/server/endpoints';
    import Ajv from 'ajv';
    import * as v from 'valibot';
    import * as z from 'zod/mini';
    const api = defineEndpoints({
      zod: { path: { en: '/users/:id', es: '/usuarios/:id' }, body: z.object({ age: z.number().check(z.gte(18)) }) },
      valibot: { path: '/v', body: v.object({ age: v.pipe(v.number(), v.minValue(18)) }) },
      ajv: { path: '/a', body: { type: 'object', properties: { age: { type: 'number', minimum: 18 } } } },
    });
    const body = new FormData(document.forms[0]);
    const check = async (name) => (await validateEndpoint(api, name, { body }, { locale: 'es', ajv: new Ajv() })).errors[0].message;
    globalThis.result = Promise.all([api.match('/usuarios/7'), ...Object.keys(api.table).map(check)]);`;
  const { code } = await bundle(source, { platform: 'browser', format: 'iife' });
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    const problems = watchProblems(page);
    await page.setContent('<form><input name="age" value="9"></form>');
    await page.addScriptTag({ content: code });
    expect(await page.evaluate('result')).toEqual([
      { name: 'zod', params: { id: '7' }, locale: 'es' },
      ...Array(3).fill('Debe ser como mínimo 18.'),
    ]);
    expect(problems).toEqual([]);
  } finally {
    await browser.close();
  }
});

test.each([false, true])(
  '@Log() times methods and records errors (experimentalDecorators: %s)',
  async (experimentalDecorators) => {
    const source = `
    import { createTracer, Log } from '@glossa/server/trace';
    const tracer = createTracer({ app: 'shop' });
    class Orders {
      price = 2;
      @Log() total(count) { return count * this.price; }
      @Log('checkout') async place() { await null; throw Error('sold out: ' + this.total(3)); }
      @Log({ tracer }) static sweep() {}
    }
    new Orders().total(1);
    await tracer.run(new Request('http://localhost/'), () => new Orders().place().catch(() => {}));
    Orders.sweep();`;
    const duration = expect.any(Number);
    expect(
      await runInNode(source, { tsconfigRaw: { compilerOptions: { experimentalDecorators } } }),
    ).toMatchObject([
      {
        records: [
          { origin: 'checkout', type: 'error', message: 'sold out: 6', duration },
          { origin: 'Orders.total', duration },
        ],
      },
      { origin: expect.stringMatching(/Orders\.sweep$/), duration },
    ]);
  },
);

test('a waiting record does not keep the process alive', async () => {
  const source = `
    import { createTracer } from '@glossa/server/trace';
    const tracer = createTracer({ idleMs: 3_600_000 });
    tracer.run('stuck', () => new Promise(() => tracer.info('Waiting')));
    console.log('"end"');`;
  expect(await runInNode(source)).toEqual(['end']);
});
