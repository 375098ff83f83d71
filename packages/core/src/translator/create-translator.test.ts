import { describe, expect, test, vi } from 'vitest';
import { createTranslator, formatMessage, getDirection } from '../index.ts';

function setUp(messages, options) {
  const errors = [];
  const onError = (error) => errors.push(error);
  return { t: createTranslator({ locale: 'en', messages, onError, ...options }), errors };
}

describe('keys', () => {
  test('resolve however the catalog spells them', () => {
    const messages = {
      a: { b: { c: '1' }, 'b.c.d': '2' },
      'a.b': '3',
      'x:y z.': '4',
      'p.q': { r: '5' },
      p: { q: '6' },
    };
    const keys = ['a.b.c', 'a.b.c.d', 'a.b', 'x:y z.', 'p.q.r', 'p.q'];
    expect(keys.map(setUp(messages).t)).toEqual(['1', '2', '3', '4', '5', '6']);
  });

  test.each([
    'a',
    'list.length',
    'text.0',
    'text.length',
    '__proto__',
    'a.constructor.name',
    'none',
    '',
  ])('"%s" is no message', (key) => {
    const { t, errors } = setUp({ a: { b: 'x' }, list: ['x'], text: 'x', none: null });
    expect([t(key), t.has(key)]).toEqual([key, false]);
    expect(errors).toMatchObject([{ code: 'missing-message', key, locale: 'en' }]);
  });

  test('are relative to the namespace, and reported in full', () => {
    const { t, errors } = setUp({ 'a.b': { c: 'C' }, 'a.b.d': 'D' }, { namespace: 'a.b' });
    expect([t('c'), t('d'), t('e')]).toEqual(['C', 'D', 'a.b.e']);
    expect(errors).toMatchObject([{ key: 'a.b.e' }]);
  });

  test('creating a translator reads nothing of the catalog', () => {
    const reads = [];
    const spy =
      (trap) =>
      (...args) =>
        reads.push(trap) && Reflect[trap](...args);
    const messages = new Proxy(
      { a: 'A' },
      { ownKeys: spy('ownKeys'), getOwnPropertyDescriptor: spy('getOwnPropertyDescriptor') },
    );
    const { t } = setUp(messages, { fallbacks: [{ locale: 'de', messages }] });
    expect(reads).toEqual([]);
    expect(t('a')).toBe('A');
    expect(reads).not.toContain('ownKeys');
  });

  test('translators that share a catalog do not share their options', () => {
    const messages = { n: '{x, number, own}', d: '{x, time, ::H}', e: '' };
    const own = (digits) => ({ formats: { number: { own: { minimumFractionDigits: digits } } } });
    const print = (key, options) => setUp(messages, options).t(key, { x: 0 });
    expect([
      print('n', own(1)),
      print('n', own(2)),
      print('n', { ...own(2), locale: 'de' }),
    ]).toEqual(['0.0', '0.00', '0,00']);
    expect([print('d', { timeZone: 'UTC' }), print('d', { timeZone: 'Asia/Tokyo' })]).toEqual([
      '00',
      '09',
    ]);
    const withFallback = (e) => print('e', { fallbacks: [{ locale: 'en', messages: { e } }] });
    expect([withFallback('a'), withFallback('b'), print('e')]).toEqual(['a', 'b', '']);
  });
});

describe('values', () => {
  test.each([[null], [undefined]])('%s is missing in every kind of argument', (x) => {
    const m = '{x} {x, number} {x, date} {x, plural, other {a}} {x, select, other {a}}';
    const { t, errors } = setUp({ m });
    expect(t('m', { x })).toBe('{x} {x} {x} {x} {x}');
    expect(new Set(errors.map((error) => error.message))).toEqual(
      new Set(['missing-value: m (en) {x}: pass a value']),
    );
  });

  test('only own properties are read, and an own dotted name wins', () => {
    const { t } = setUp({ m: '{toString} {a.constructor} {a.b}' });
    expect(t('m', { a: { b: 'path' }, 'a.b': 'own' })).toBe('{toString} {a.constructor} own');
  });

  test('a select with an `undefined` branch needs no value', () => {
    const { t, errors } = setUp({ m: '{x, select, undefined {none} true {yes} other {some}}' });
    expect([t('m'), t('m', { x: true }), t('m', { x: 1 }), errors]).toEqual([
      'none',
      'yes',
      'some',
      [],
    ]);
  });

  test('counts may be text, bigints, negative or -0', () => {
    const { t } = setUp({ m: '{n, plural, =-1 {minus} =1.50 {half} one {# one} other {#}}' });
    const counts = ['1', 1n, -1, 1.5, -0, 0, 1024];
    expect(counts.map((n) => t('m', { n }))).toEqual([
      '1 one',
      '1 one',
      'minus',
      'half',
      '-0',
      '0',
      '1,024',
    ]);
  });

  test('# belongs to the nearest plural', () => {
    const m = '{a, plural, other {# {b, plural, other {#}} <b>#</b> {a, select, other {#}}}}';
    expect(formatMessage(m, { a: 1, b: 2 })).toBe('1 2 1 #');
  });

  test('one that cannot be formatted costs only itself', () => {
    const { t, errors } = setUp({ m: 'On {d, date}: {o}!' });
    expect(t('m', { d: new Date(Number.NaN), o: Object.create(null) })).toBe('On {d}: {o}!');
    expect(errors.map((error) => error.code)).toEqual(['invalid-value', 'invalid-value']);
  });

  test('objects are carried in rich text, and escaped in markup', () => {
    const x = { toString: () => '<i>' };
    const { t } = setUp({ m: '{x} and <b>{x}</b>' });
    expect(t.rich('m', { x })).toEqual([
      { value: x },
      ' and ',
      { tag: 'b', children: [{ value: x }] },
    ]);
    expect(t.markup('m', { x })).toBe('&lt;i&gt; and &lt;i&gt;');
  });

  test('can be isolated', () => {
    const { t } = setUp({ m: 'a {x} b' }, { isolate: true });
    expect(t('m', { x: 'X' })).toBe('a \u2068X\u2069 b');
    expect(t.rich('m', { x: {} })).toEqual(['a ', { value: {} }, ' b']);
  });
});

describe('markup', () => {
  test('renderers may come third, beside a value of the same name', () => {
    const { t } = setUp({ m: '<0>{0}</0><br><toString>\'"</toString>' });
    expect(t.markup('m', { 0: '&amp;' }, { 0: (html) => `<b>${html}</b>` })).toBe(
      '<b>&amp;amp;</b><br>&#39;&quot;',
    );
  });
});

describe('fallbacks', () => {
  const fallbacks = [
    { locale: 'de', messages: { a: '{', b: '', list: ['x'] } },
    { locale: 'en', messages: { a: '{n, number}', b: 'B' } },
  ];

  test('are tried in order, and each translator hears of a broken message', () => {
    const messages = {};
    for (const _ of [1, 2]) {
      const { t, errors } = setUp(messages, { locale: 'fr', fallbacks });
      expect([t('a', { n: 1000 }), t('b'), t.has('b'), t.raw('b')]).toEqual([
        '1,000',
        'B',
        true,
        'B',
      ]);
      expect(errors).toMatchObject([
        { code: 'invalid-message', key: 'a', locale: 'de', position: 1 },
      ]);
    }
  });

  test('keepEmpty keeps an empty translation', () => {
    expect(setUp({ b: '' }, { fallbacks, keepEmpty: true }).t('b')).toBe('');
  });

  test('a message past a limit falls back', () => {
    const { t, errors } = setUp({ b: 'b'.repeat(300_000) }, { fallbacks });
    expect([t('b'), errors[0].code]).toEqual(['B', 'limit-exceeded']);
  });
});

describe('what is not there', () => {
  test('a plural object is reported before its fallback is shown', () => {
    const fallbacks = [{ locale: 'en', messages: { files: 'files' } }];
    for (const files of [{ one: 'файл', few: 'файла', many: 'файлов' }, { other: 'файлы' }]) {
      const { t, errors } = setUp({ files }, { locale: 'ru', fallbacks });
      expect(t('files')).toBe('files');
      expect(errors).toMatchObject([{ message: 'invalid-message: files (ru) convert it to ICU' }]);
      expect(t.raw('files')).toEqual(files);
    }
  });

  test('the app can supply the text for a missing or broken message', () => {
    const missingText = (key, locale) => `[${locale} <${key}>]`;
    const { t, errors } = setUp({ a: { broken: '{' } }, { namespace: 'a', missingText });
    expect([t('gone'), t('broken'), t.markup('gone'), t.raw('gone')]).toEqual([
      '[en <a.gone>]',
      '[en <a.broken>]',
      '[en &lt;a.gone&gt;]',
      '[en <a.gone>]',
    ]);
    expect(errors).toHaveLength(4);
    expect(setUp({}, { missingText: () => '' }).t('gone')).toBe('');
  });

  test.each(['not a locale', '', 'en,de', undefined])('%j is reported as no locale', (locale) => {
    const { t, errors } = setUp({ a: 'A' }, { locale });
    expect([t('a'), errors]).toMatchObject(['A', [{ code: 'unsupported-locale', locale }]]);
  });
});

test('`t` can be a callback, whatever else that is given', () => {
  expect('a'.replace(/(a)/, setUp({ a: 'A' }).t)).toBe('A');
});

test('a new `now` does not make a translator read its catalog again', () => {
  let reads = 0;
  const messages = {
    get a() {
      return `A${++reads}`;
    },
  };
  expect([1, 2].map((now) => setUp(messages, { now }).t('a'))).toEqual(['A1', 'A1']);
});

describe('t.raw', () => {
  test('gives text, groups and arrays as they are stored', () => {
    const faq = [{ q: 'Why {x}?' }, { q: "''" }];
    const { t, errors } = setUp({ page: { faq, off: false } }, { namespace: 'page' });
    expect([t.raw('faq'), t.raw('faq.0'), t.raw('faq.0.q'), t.raw('off')]).toEqual([
      faq,
      faq[0],
      'Why {x}?',
      false,
    ]);
    expect([t.raw('gone'), errors[0].code]).toEqual(['page.gone', 'missing-message']);
  });
});

describe('errors', () => {
  test('are logged once by default', () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    for (const key of ['one', 'one', 'two', 'one'])
      createTranslator({ locale: 'en', messages: {} })(key);
    expect(log.mock.calls.map(([error]) => error.key)).toEqual(['one', 'two']);
    log.mockRestore();
  });

  test.each([
    ['gone', 'missing-message'],
    ['value', 'missing-value'],
    ['broken', 'invalid-message'],
  ])('strict throws for "%s"', (key, code) => {
    const { t } = setUp({ value: '{x, select, other {{y}}}', broken: '{' }, { strict: true });
    expect(() => t(key, { x: 1 })).toThrow(expect.objectContaining({ code, key, locale: 'en' }));
  });

  test('formatMessage prints a broken message as it is', () => {
    expect([formatMessage('Hi {', {}, { onError() {} }), formatMessage('')]).toEqual(['Hi {', '']);
  });
});

describe('other kinds of message', () => {
  test('a function gets its values and locale, and gives text', () => {
    const { t } = setUp({ m: ({ x }, locale) => `<${x} ${locale}>` });
    expect(t.markup('m', { x: 1 })).toBe('&lt;1 en&gt;');
  });

  test('an interpolator takes the place of ICU', () => {
    const messages = { m: '{ %x' };
    const interpolate = (source, values, locale) => source.replace('%x', values.x + locale);
    expect(setUp(messages, { interpolate }).t('m', { x: 1 })).toBe('{ 1en');
    expect(setUp(messages, { interpolate: () => 'other' }).t('m')).toBe('other');
  });
});

test('a locale may be spelt with an underscore', () => {
  expect(formatMessage('{n, number}', { n: 1.5 }, { locale: 'pt_BR' })).toBe('1,5');
});

test.each([
  ['rtl', 'ar ar-EG ar_SA AR he iw fa ur ckb ps sd ug yi dv pa-Arab az-Arab-IR ar-u-nu-latn'],
  ['ltr', 'en arn-CL fat her ar-Latn sd-Deva ku en-u-nu-arab pt-BR es-AR'],
])('direction %s', (direction, locales) => {
  expect(locales.split(' ').filter((locale) => getDirection(locale) !== direction)).toEqual([]);
});
