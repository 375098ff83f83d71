import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createTranslator, formatMessage, parseRichSegments } from '../index.ts';
import { parseMessage } from '../internal.ts';
import { precompile } from '../precompile.ts';

const failure = (source) => {
  try {
    parseMessage(source);
  } catch (error) {
    return error;
  }
};
const tag = (name, ...children) => ({ tag: name, children });

describe('apostrophes', () => {
  test.each([
    ["l'{x} et l'{x}", "l'X et l'X"],
    ["é'{x} e\u0301'{x} д'{x}", "é'X e\u0301'X д'X"],
    ["l''{x}", "l'X"],
    ["<b>dell'</b>{x}", "dell'X"],
    ["d'{n, plural, one {un} other {#}}", "d'8"],
    ["{n, plural, other {d'# ans}}", "d'8 ans"],
    ["{n, plural, other {C'#' '#' #}}", 'C# # 8'],
    ["a'{'b'}'", 'a{b}'],
    ["'<b>' '</b>'", '<b> </b>'],
    ["'{it''s}'", "{it's}"],
    ["'#' '", "'#' '"],
    ["open '{x} {y}", 'open {x} {y}'],
  ])('%s', (source, text) => {
    expect(formatMessage(source, { x: 'X', n: 8 }, { strict: true })).toBe(text);
  });
});

describe('tags', () => {
  test.each([
    ['a<br>b<br />c<br></br>d', ['a', tag('br'), 'b', tag('br'), 'c', tag('br'), 'd']],
    ['<b>Press <Alt> now</b>', [tag('b', 'Press <Alt> now')]],
    ['<b>a<b>c</b></b>', [tag('b', 'a', tag('b', 'c'))]],
    ['<b>a<b>c</b>', ['<b>a', tag('b', 'c')]],
    ['</b> <b>', ['</b> <b>']],
    ['<a title="a>b" href=\'{x}\' c>x</a >', [tag('a', 'x')]],
    ["<a href='/x?a=1>2' target=_blank>go</a>", [tag('a', 'go')]],
    ['<img src="a/b"/>', [tag('img')]],
    ['a <b and {x} > c', ['a <b and X > c']],
    ['<{x}>', ['<X>']],
    ['<my-tag.2>x</my-tag.2>', [tag('my-tag.2', 'x')]],
    ['<b>{x, select, other {</b>}}', ['<b></b>']],
    ['<b>}</b>', [tag('b', '}')]],
  ])('%s', (source, segments) => {
    expect(parseRichSegments(source, { x: 'X' }, { strict: true })).toEqual(segments);
  });
});

describe('errors', () => {
  test.each([
    ['Hi {name', 'expected "}" at position 8'],
    ['Hi {}', 'expected a name at position 4'],
    ['{{name}}', 'expected a name at position 1'],
    ['{n, plural}', 'expected "," at position 10'],
    ['{n, plural, one {x}}', 'the plural has no "other" branch at position 19'],
    ['{n, select, a {} a {} other {}}', 'the select has two "a" branches at position 18'],
    ['{n, plural, one x}', 'expected "{" at position 16'],
    ['{n, plural, =x {} other {}}', 'expected a name at position 12'],
    ['{n, number, #,##0}', 'unsupported style "#,##0" at position 17'],
  ])('%s', (source, message) => {
    const position = Number(message.split(' ').pop());
    expect(failure(source)).toMatchObject({ code: 'invalid-message', message, position });
  });
});

describe('limits', () => {
  const tags = (depth, inside = 'x') => `${'<b>'.repeat(depth)}${inside}${'</b>'.repeat(depth)}`;
  const selects = (depth) => `${'{a, select, other {'.repeat(depth)}x${'}}'.repeat(depth)}`;

  test.each([
    ['tags', tags(32), tags(33)],
    ['branches', selects(32), selects(33)],
    ['both', tags(16, selects(16)), tags(17, selects(16))],
    ['size', 'a'.repeat(256 * 1024), 'a'.repeat(256 * 1024 + 1)],
    ['size in bytes', 'я'.repeat(128 * 1024), 'я'.repeat(128 * 1024 + 1)],
  ])('%s', (_, allowed, refused) => {
    expect(failure(allowed)).toBeUndefined();
    expect(failure(refused)?.code).toBe('limit-exceeded');
  });

  test.each([
    '<a>',
    '</a>',
    '<a ',
    '<a x="',
    '<a x="y" ',
    '{',
    "'",
    "'#",
    "a'{b",
    '<',
    '{a}',
    '" ',
  ])('a message full of %s is read or refused', (piece) => {
    for (const start of ['', '<a ', '{n, plural, other {']) {
      const error = failure(start + piece.repeat(250_000 / piece.length));
      expect([undefined, 'invalid-message', 'limit-exceeded']).toContain(error?.code);
    }
  });
});

describe('properties', () => {
  const PIECES = `{ } < > / ' '' # , = : " . a b n 0 1 é <b> </b> <br> <i/> {a} {n,number} {n,plural, {a,select, other{ one{ =1{ }} offset:1 ::K __proto__ \u200f \ud800`;
  const soup = fc
    .array(fc.constantFrom(' ', ...PIECES.split(' ')), { maxLength: 25, size: 'max' })
    .map((all) => all.join(''));
  const { message } = fc.letrec((tie) => ({
    message: fc.array(tie('part'), { maxLength: 4 }).map((parts) => parts.join('')),
    part: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(
        'x ',
        "l'",
        "''",
        "'{'",
        '#',
        '<3',
        '{a}',
        '{n, number, ::K}',
        '{n, date}',
        '<br>',
      ),
      tie('message').map((inside) => `<b>${inside}</b>`),
      fc
        .tuple(
          fc.constantFrom('n, plural, offset:1', 'n, selectordinal,', 'a, select,'),
          tie('message'),
          tie('message'),
        )
        .map(([head, one, other]) => `{${head} one {${one}} other {${other}}}`),
    ),
  }));
  const source = fc.oneof(soup, message, fc.string({ unit: 'binary' }));

  test('no string crashes the parser', () => {
    fc.assert(
      fc.property(source, (text) => {
        const error = failure(text);
        return !error || (error.code === 'invalid-message' && error.position <= text.length);
      }),
      { numRuns: 20_000 },
    );
  });

  test('precompiled equals source', () => {
    const values = fc.record({ a: fc.constantFrom('one', '<i>', null), n: fc.nat(2000) });
    fc.assert(
      fc.property(source, values, (m, values) => {
        fc.pre(!failure(m));
        const run = (messages) => {
          const errors = [];
          const t = createTranslator({
            locale: 'ru',
            messages,
            onError: (e) => errors.push(e.message),
          });
          return [t('m', values), t.rich('m', values), t.markup('m', values), errors];
        };
        expect(run(JSON.parse(JSON.stringify(precompile({ m }))))).toEqual(run({ m }));
      }),
      { numRuns: 3000 },
    );
  });

  test('no value or message can add markup', () => {
    fc.assert(
      fc.property(source, fc.oneof(soup, fc.string()), (m, a) => {
        const t = createTranslator({ locale: 'en', messages: { m }, onError() {} });
        const html = t.markup('m', { a, n: 1 }, { b: (inside) => `<b>${inside}</b>` });
        expect(html.replace(/<\/?b>|<br>|&(amp|lt|gt|quot|#39);/g, '')).not.toMatch(/[<>&"']/);
      }),
      { numRuns: 3000 },
    );
  });

  test('a value comes out as it went in', () => {
    fc.assert(
      fc.property(soup, (a) => {
        expect(parseRichSegments('<b>[{a}]</b>', { a })).toEqual([tag('b', `[${a}]`)]);
      }),
    );
  });
});
