import { createRouting } from '@glossa/core/routing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { prefixedUrls, routedUrls } from '../src/kit/site-urls.ts';

const locales = ['en', 'de', 'pt_BR'];
const options = fc.record({
  locales: fc.constant(locales),
  defaultLocale: fc.constantFrom(...locales),
  prefix: fc.constantFrom('always', 'as-needed', 'never'),
  base: fc.constantFrom('', '/docs', '/docs/'),
  trailingSlash: fc.constant('ignore'),
});
const segment = fc.constantFrom('', 'docs', 'en', 'DE', 'pt-br', 'dent', 'a%20b', '%C3%BC', 'a.b');
const url = fc
  .array(segment, { maxLength: 5 })
  .map((parts) => new URL(`https://a.test/${parts.join('/')}`));

test("the browser's prefixes agree with the server's routing", () => {
  const property = fc.property(
    options,
    url,
    fc.constantFrom(...locales),
    fc.boolean(),
    (given, url, locale, force) => {
      const [small, whole] = [prefixedUrls(given), routedUrls(createRouting(given))];
      const place = whole.read(url);
      expect(small.read(url)).toEqual(place);
      if (place)
        expect(small.write(place.path, locale, url, force)).toBe(
          whole.write(place.path, locale, url, force),
        );
    },
  );
  fc.assert(property, { numRuns: 1000 });
});
