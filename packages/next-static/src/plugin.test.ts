import { expect, test, vi } from 'vitest';
import { assertNextVersion } from './plugin/assert-next-version.ts';
import { withGlossa } from './plugin.ts';

const ours = expect.stringMatching(/adapter\.js$/);

test('keeps the config, given as an object, a promise or a function', async () => {
  const config = Object.freeze({ output: 'export', images: { unoptimized: true } });
  const expected = { ...config, adapterPath: ours };
  expect(withGlossa(config)).toEqual(expected);
  expect(withGlossa(withGlossa(config))).toEqual(expected);
  expect(await withGlossa(Promise.resolve(config))).toEqual(expected);
  expect(await withGlossa((phase) => ({ ...config, distDir: phase }))('a', {})).toEqual({
    ...expected,
    distDir: 'a',
  });
});

test('passes on an adapter from any of the places where Next looks', () => {
  const chained = { adapterPath: ours, env: { GLOSSA_CHAINED_ADAPTER: '/own.js' } };
  expect(withGlossa({ adapterPath: '/own.js' })).toEqual(chained);
  expect(withGlossa({ experimental: { adapterPath: '/own.js' } })).toEqual({
    ...chained,
    experimental: {},
  });
  vi.stubEnv('NEXT_ADAPTER_PATH', '/own.js');
  expect(withGlossa({})).toEqual(chained);
  vi.unstubAllEnvs();
});

test.each(['15.5.9', '17.0.0-canary.1'])('refuses Next %s', (version) => {
  expect(() => assertNextVersion(version)).toThrow(`Next ${version} is not supported`);
});

test.each(['16.0.11', '16.4.3', '16.5.0', '16.10.1-canary.3'])('accepts Next %s', (version) => {
  expect(() => assertNextVersion(version)).not.toThrow();
});
