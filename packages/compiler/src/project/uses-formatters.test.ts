import { expect, test } from 'vitest';
import { createProject } from '../../test/exchange-project.ts';
import { usesFormatters } from './uses-formatters.ts';

test.each([
  ['{{n, number}}', true],
  ['{{n, bytes}}', true],
  ['{{n}}', false],
  ['{n, number}', false],
])('with no syntax in the config, %s needs formatters: %s', async (a, isNeeded) => {
  expect(usesFormatters(await createProject({ 'messages/en.json': { a } }).load())).toBe(isNeeded);
});
