import { run } from '@glossa/repo/workspace';
import { expect, test } from 'vitest';

test('a filled Register checks keys, namespaces, values, tags and locales', () => {
  const result = run('pnpm', ['exec', 'tsc', '-p', `${import.meta.dirname}/registered`]);
  expect(result).toEqual({ ok: true, output: '' });
});
