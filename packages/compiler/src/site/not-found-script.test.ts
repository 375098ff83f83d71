import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { notFoundScript } from './not-found-script.ts';

const script = notFoundScript([
  { prefix: '/docs/eu', url: '/docs/eu/404.html' },
  { prefix: '/docs/eu/de-AT', url: '/docs/eu/de-AT/404.html' },
]);

async function open(pathname, { failing, window = {} } = {}) {
  const written = [];
  runInNewContext(script, {
    window,
    location: { pathname, href: pathname },
    document: { write: (html) => written.push(html), open: () => written.splice(0), close() {} },
    fetch: async (url) => {
      if (url === failing) throw new Error('offline');
      return new Response(`the page at ${url}`);
    },
  });
  await expect.poll(() => written.join('')).not.toContain('<plaintext');
  return written;
}

test.each([
  ['/docs/eu/nope', ['the page at /docs/eu/404.html']],
  ['/docs/eu/de-at/a/b', ['the page at /docs/eu/de-AT/404.html']],
  ['/docs/europe', []],
  ['/eu/nope', []],
])('at %s it writes %j', async (pathname, expected) => {
  expect(await open(pathname)).toEqual(expected);
});

test('shows the page it came with when the other cannot be had, and tries only once', async () => {
  const window = {};
  const options = { failing: '/docs/eu/404.html', window };
  expect(await open('/docs/eu/nope', options)).toEqual(['the page at /docs/eu/nope']);
  expect(await open('/docs/eu/nope', options)).toEqual([]);
});

test('cannot end its script element', () => {
  expect(notFoundScript([{ prefix: '/</script>', url: '/<!--' }])).not.toMatch(/<\/script|<!--/);
});
