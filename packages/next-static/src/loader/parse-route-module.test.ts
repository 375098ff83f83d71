import { expect, test } from 'vitest';
import { hasOwnDefault, parseRouteModule } from './parse-route-module.ts';

test.each([
  ['export default async function Page() {}', true],
  ['export default () => null', true],
  ['function Page() {} export default Page', true],
  ['const Page = () => null; export default Page', true],
  ["import Page from './client'; export default Page", false],
  ["import Own from './client'; const Page = Own; export default Page", false],
  ["export { default } from './client'", false],
  ['export default pick(() => null)', false],
])('whether `%s` is sure to be no client component of another file', (code, expected) => {
  expect(hasOwnDefault(parseRouteModule(code, 'page.js').parsed.program)).toBe(expected);
});
