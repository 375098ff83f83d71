import fc from 'fast-check';
import { expect, test } from 'vitest';
import { capture, flattenCaptures } from './capture.ts';
import { createMatcher } from './create-matcher.ts';
import { createRouting } from './create-routing.ts';
import { fillPattern } from './fill.ts';
import { parsePattern, parseSegment, printPattern } from './pattern.ts';
import { comparePatterns } from './specificity.ts';

test.each([
  ['/', '/'],
  ['/users/:id.:format/*', '/users/[id].[format]/[...rest]'],
  ['/docs/[[...path]]', '/docs/[...path]'],
  ['/[id=number]/:tail*', '/[id]/[...tail]'],
  ['/[...blog]/[...page]', '/[...blog]/[...page]'],
  ['/og/[...slug].png', '/og/[...slug].png'],
])('prints %s as folders spell it', (source, printed) => {
  expect(printPattern(parsePattern(source))).toBe(printed);
});

test('prints another syntax', () => {
  const param = (name, isRest) => `:${name}${isRest ? '*' : ''}`;
  expect(printPattern(parsePattern('/ü/v[id]/[...r]'), param, encodeURI)).toBe('/%C3%BC/v:id/:r*');
});

test('reads no param in stray brackets', () => {
  expect(['[a', '[a][b]', '[...a][b]'].map(parseSegment)).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

test.each([
  ['/[...blog]/[...page]', '/news/2', { blog: '', page: 'news/2' }],
  ['/[...blog]/[tag]/x/[...page]', '/a/b/c/x/2', { blog: 'a/b', tag: 'c', page: '2' }],
  ['/og/[...slug].png', '/og/a/b.c.png', { slug: 'a/b.c' }],
  ['/og/v-[...slug].png', '/og/v-a/b/c.png', { slug: 'a/b/c' }],
])('matches and fills %s', (pattern, path, params) => {
  const matcher = createMatcher();
  matcher.add(pattern, true);
  expect(matcher.matchAll(path).map((match) => match.params)).toEqual([params]);
  expect(fillPattern(pattern, params)).toBe(path);
});

test('a page with two rest params has a path in each locale', () => {
  const routing = createRouting({ locales: ['en', 'de'], routes: { '/[id]': { de: '/x/[id]' } } });
  const page = '/[...blog]/[...page]';
  expect(routing.patterns(page)[1].pattern).toBe(`/de${page}`);
  expect(routing.path(page, { locale: 'de', params: { blog: 'b', page: 2 } })).toBe('/de/b/2');
});

test('rest params below each other read a long path a few times at most', () => {
  const matcher = createMatcher();
  matcher.add('/[...a]/[...b]/[...c]/end', true);
  let reads = 0;
  const segments = new Proxy(Array(200).fill('x'), {
    get: (target, key) => {
      reads++;
      return target[key];
    },
  });
  expect(matcher.match(segments)).toBeUndefined();
  expect(reads).toBeLessThan(200 * 50);
});

test('a sorted list finds what the trie finds', () => {
  const part = fc.constantFrom('a', 'b', '[#]', '[#].x', 'a[#]');
  const source = fc
    .tuple(
      fc.array(part, { maxLength: 2 }),
      fc.constantFrom([], '[...#]', '[...#].x'),
      fc.array(part, { maxLength: 2 }),
    )
    .map((parts) => parts.flat().map((text, index) => `/${text.replace('#', `p${index}`)}`))
    .map((parts) => parts.join(''));
  const path = fc.array(fc.constantFrom('a', 'b', 'a.x', 'ab'), { maxLength: 4 });
  fc.assert(
    fc.property(fc.uniqueArray(source), path, (sources, segments) => {
      const matcher = createMatcher();
      for (const source of sources) matcher.add(source, source);
      const [first] = sources
        .map((source) => parsePattern(source))
        .sort(comparePatterns)
        .flatMap((pattern) => capture(pattern, segments) ?? []);
      expect(matcher.match(segments)?.params).toEqual(first && flattenCaptures(first));
    }),
    { numRuns: 1000 },
  );
});
