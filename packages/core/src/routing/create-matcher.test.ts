import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createMatcher } from './create-matcher.ts';
import { fillPattern } from './fill.ts';

function matcherOf(patterns) {
  const matcher = createMatcher();
  for (const pattern of patterns) matcher.add(pattern, pattern);
  return matcher;
}

const EXPECTED = [
  ['/a/new', '/a/new', {}],
  ['/a/x.json', '/a/[id].json', { id: 'x' }],
  ['/a/v1-2-3.json', '/a/v[major]-[minor].json', { major: '1', minor: '2-3' }],
  ['/a/.json', '/a/:id', { id: '.json' }],
  ['/a/new/edit', '/a/:id/edit', { id: 'new' }],
  ['/a/1/2/edit', '/a/[...path]/edit', { path: '1/2' }],
  ['/a/1/2', '/a/*', { '*': '1/2' }],
  ['/a', '/a/*', { '*': '' }],
  ['/b/new', '/[kind]/new', { kind: 'b' }],
  ['/Special:Search', '/Special:Search', {}],
  ['/', '/[[...all]]', { all: '' }],
];

test('picks the most specific pattern in any order of adding', () => {
  const patterns = [...new Set(EXPECTED.map(([, pattern]) => pattern))];
  fc.assert(
    fc.property(fc.shuffledSubarray(patterns, { minLength: patterns.length }), (order) => {
      const matcher = matcherOf(order);
      for (const [path, value, params] of EXPECTED) {
        expect(matcher.match(path)).toEqual({ value, params, key: '' });
      }
    }),
  );
});

test('tells keys apart, and reports a clash', () => {
  const matcher = createMatcher();
  expect(matcher.add('/users/:id', 'read', 'GET')).toBeUndefined();
  expect(matcher.add('/users/me', 'update', 'PUT')).toBeUndefined();
  expect(matcher.add('/users/[name]', 'again', 'GET')).toBe('read');
  expect(matcher.match('/users/me', 'GET').value).toBe('read');
  expect(matcher.match('/users/me', 'POST')).toBeUndefined();
  expect(matcher.matchAll('/users/me').map(({ key }) => key)).toEqual(['PUT', 'GET']);
});

test.each(['//a//b/', '/a/./b', '/x/../a/b', '/x/%2e%2E/%61/b'])('reads %s as /a/b', (path) => {
  expect(matcherOf(['/a/b']).match(path)?.value).toBe('/a/b');
});

test('treats names from Object.prototype as any other', () => {
  const matcher = matcherOf(['/x/[__proto__]']);
  expect(matcher.match('/constructor')).toBeUndefined();
  expect(Object.entries(matcher.match('/x/1').params)).toEqual([['__proto__', '1']]);
  expect(() => fillPattern('/[constructor]')).toThrow('is missing');
});

test('looks at no more segments among 10,000 routes than among 10', () => {
  const reads = (count) => {
    const matcher = matcherOf(Array.from({ length: count }, (_, index) => `/r${index}/[id]/edit`));
    let total = 0;
    const segments = new Proxy([`r${count - 1}`, '7', 'edit'], {
      get: (target, key) => {
        total++;
        return target[key];
      },
    });
    expect(matcher.match(segments).params).toEqual({ id: '7' });
    return total;
  };
  expect(reads(10_000)).toBe(reads(10));
});
