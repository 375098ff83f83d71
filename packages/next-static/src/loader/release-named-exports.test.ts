import { expect, test } from 'vitest';
import { parseRouteModule } from './parse-route-module.ts';
import { releaseNamedExports } from './release-named-exports.ts';

const moduleUrl = (code) => `data:text/javascript,${encodeURIComponent(code)}`;
const other = JSON.stringify(moduleUrl('export const GET = () => 7, POST = () => 8, kept = 1;'));
const release = (source, file = 'route.js') =>
  releaseNamedExports(source, parseRouteModule(source, file).parsed, ['GET', 'POST']);

test.each([
  'export async function GET() { return 7 } export function POST() { return 8 } export const kept = 1',
  'const é = "😀"; export const GET = () => 7, kept = 1, POST = () => 8 // the end',
  'export const { GET, a: POST, kept } = { GET: () => 7, a: () => 8, kept: 1 };',
  'const a = () => 7, POST = () => 8, kept = 1; export { a as "GET", kept, POST };',
  `export { GET, POST, kept } from ${other}`,
  `import { GET, POST, kept } from ${other}; export { GET, POST, kept };`,
])('frees the handlers of: %s', async (source) => {
  const { code, locals } = release(source);
  const freed = `export const GET2 = ${locals.get('GET')}, POST2 = ${locals.get('POST')};`;
  const loaded = await import(moduleUrl(`${code}\n;${freed}`));
  expect([await loaded.GET2(), loaded.POST2(), loaded.kept]).toEqual([7, 8, 1]);
  expect([loaded.GET, loaded.POST]).toEqual([undefined, undefined]);
});

test('moves no code, and frees every overload', () => {
  const source = 'export function GET(): Response;\nexport function GET(request?: Request) {}';
  expect(release(source, 'route.ts').code).toBe(source.replaceAll('export', '      '));
});
