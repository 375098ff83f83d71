import { expect, test } from 'vitest';
import { assertPrivateParts } from './assert-private-parts.ts';

test('finds them in the installed Next, and names one that has gone', () => {
  expect(() => assertPrivateParts()).not.toThrow();
  expect(() => assertPrivateParts(() => 'workAsyncStorage')).toThrow(
    'next/dist/server/app-render/work-unit-async-storage.external ("workUnitAsyncStorage" is gone)',
  );
});
