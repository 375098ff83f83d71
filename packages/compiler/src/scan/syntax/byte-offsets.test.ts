import { expect, test } from 'vitest';
import { convertByteOffsets } from './byte-offsets.ts';

test('offsets in bytes become positions in the text, at any depth', () => {
  const code = 'é·😀<b>語';
  const tree = { start: 0, end: 14, children: [{ start: 8, end: 11, value: 8 }] };
  convertByteOffsets(tree, code);
  expect(tree).toEqual({ start: 0, end: 8, children: [{ start: 4, end: 7, value: 8 }] });
});
