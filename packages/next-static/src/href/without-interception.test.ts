import { expect, test } from 'vitest';
import { withoutInterception } from './without-interception.ts';

test.each([
  ['/de/feed/1', '/de/feed/1'],
  ['/de/feed/(.)photo/1', '/de/feed/photo/1'],
  ['/de/feed/(..)photo/1', '/de/photo/1'],
  ['/de/a/b/(..)(..)photo', '/de/photo'],
  ['/de/a/b/(...)de/photo', '/de/photo'],
])('%s is shown at %s', (path, shown) => {
  expect(withoutInterception(path)).toBe(shown);
});
