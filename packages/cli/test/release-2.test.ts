import { join } from 'node:path';
import { expect, test } from 'vitest';
import { glossa } from './glossa.ts';

const SAMPLE = join(import.meta.dirname, '../../compiler/test/samples/release-2');

test('the baseline and the comments of the second release still excuse their findings', async () => {
  const { code, stdout } = await glossa(SAMPLE, 'check', '--baseline', '--strict');
  expect(stdout).toContain('no problems. The baseline has 11 known findings.');
  expect(code).toBe(0);
});
