import { describe, expect, test } from 'vitest';
import { edit, lines, read } from '../../test/catalog-files.ts';

describe('reading', () => {
  test('every scalar is text', async () => {
    const values = [
      'No',
      '1.10',
      'on',
      '007',
      '1e3',
      '2024-01-02',
      '12:30',
      'Null',
      '0x1F',
      'true',
    ];
    const { messages } = await read(
      'de.yml',
      lines(...values.map((value) => `${value}: ${value}`)),
    );
    expect(messages).toEqual(Object.fromEntries(values.map((value) => [value, value])));
  });

  test.each([
    ['pt-BR', 'pt_br:\n  a: A'],
    ['pt-BR', 'pt:\n  a: A'],
    ['no', 'no:\n  a: A'],
    ['de', 'en:\n  a: B\nde:\n  a: A'],
    ['de', '---\na: A\n...\n'],
  ])('a locale root is dropped: %s in %j', async (locale, text) => {
    expect((await read('x.yml', text, { locale })).messages).toEqual({ a: 'A' });
  });

  test('another root is a group, with a warning if it is a locale', async () => {
    expect(await read('de.yml', 'nav:\n  a: A')).toMatchObject({
      messages: { 'nav.a': 'A' },
      problems: [],
    });
    expect((await read('de.yml', 'fr:\n  a: A')).problems).toMatchObject([
      { code: 'wrong-locale' },
    ]);
  });

  test.each(['a: Room #4', 'a: null'])('warns that %j may have lost its text', async (text) => {
    expect((await read('de.yml', text)).problems).toMatchObject([
      { code: 'ignored-value', key: 'a' },
    ]);
  });

  test('aliases, merges, blocks and lists', async () => {
    const text = lines(
      'base: &base',
      '  a: &a A',
      '  b: B',
      'more:',
      '  <<: *base',
      '  b: Own',
      'same: *a',
      'long: |',
      '  x',
      '  y',
      'list:',
      '- ~',
      '- L',
    );
    const result = await read('de.yml', text);
    expect(result.messages).toEqual({
      'base.a': 'A',
      'base.b': 'B',
      'more.a': 'A',
      'more.b': 'Own',
      same: 'A',
      long: 'x\ny\n',
      'list.0': '',
      'list.1': 'L',
    });
    expect(result.lines).toMatchObject({ 'more.b': 6, long: 8, 'list.1': 13 });
    expect(result.problems).toEqual([]);
  });

  test.each([
    ['a: A\nb: {name}', 2, 'put the text in quotes'],
    ['a: A\nb: {{name}}', 2, 'put the text in quotes'],
    ['a: A\nb: Note: this', 2, 'put the text in quotes'],
    ['a: A\nb: *bold*', 2, 'put the text in quotes'],
    ['a: A\nb: !wichtig ist das', 2, 'put the text in quotes'],
    ['a: &a\n  b: *a', 2, 'names no anchor'],
    ['a:\n\u00a0 b: B', 2, 'no-break space'],
    ['g:\n  a:\u00a0A\n  b: B', 2, 'no-break space'],
    ['a: A\n---\nb: B', 2, 'second document'],
    ['a: A\na: B', 2, 'already defined on line 1'],
  ])('names the line and the cause for %j', async (text, line, cause) => {
    expect((await read('de.yml', text)).problems).toMatchObject([
      { severity: 'error', line, message: expect.stringContaining(cause) },
    ]);
  });
});

describe('editing', () => {
  test('keeps comments, quotes, blocks and indentation', async () => {
    const before = lines(
      '# head',
      'de:',
      '    a: A # why',
      "    b: 'B'",
      '    c: |-',
      '        x',
      '',
      '    g:',
      '        h: "H"',
      '    # tail',
      '    e:',
    );
    const changes = { a: 'No', b: "it's", c: 'y\nz', 'g.i': 'I: i', e: 'E', 'n.m': 'M' };
    expect(await edit('de.yml', before, changes)).toBe(
      lines(
        '# head',
        'de:',
        '    a: "No" # why',
        "    b: 'it''s'",
        '    c: |-',
        '        y',
        '        z',
        '',
        '    g:',
        '        h: "H"',
        '        i: "I: i"',
        '    # tail',
        '    e: E',
        '    "n":',
        '        m: M',
      ),
    );
  });

  test.each([
    ['an empty root', 'de:\n', { a: 'A' }, 'de:\n  a: A\n'],
    ['an empty file', '# nothing yet\n', { a: 'A' }, '# nothing yet\na: A\n'],
    ['flow style', 'g: { a: A }\n', { 'g.b': 'B, b' }, 'g: { a: A, b: "B, b" }\n'],
    ['lists', 'l:\n- q: Q\n', { 'l.0.a': 'A', 'l.1': 'B' }, 'l:\n- q: Q\n  a: A\n- B\n'],
    [
      'a merged key is overridden',
      'a: &a\n  x: X\nb:\n  <<: *a\n',
      { 'b.x': 'Z' },
      'a: &a\n  x: X\nb:\n  <<: *a\n  x: Z\n',
    ],
    ['removal', 'a: A # x\ng:\n  h: H\nb: B\n', { a: undefined, 'g.h': undefined }, 'b: B\n'],
    ['Rails placeholders', 'a: Hi %{name}\n', { a: '{name}!' }, 'a: "%{name}!"\n'],
  ])('%s', async (_, before, changes, after) => {
    expect(await edit('de.yml', before, changes)).toBe(after);
  });

  test('a key inside an alias is refused', async () => {
    await expect(edit('de.yml', 'a: &a\n  x: X\nb: *a\n', { 'b.x': 'Z' })).rejects.toThrow('alias');
  });
});

test.each([
  [
    'de.yml',
    (name: string, inner: string) =>
      `${name}: &${name} [${Array(10).fill(inner === 'x' ? inner : `*${inner}`)}]`,
    '',
  ],
  [
    'de.js',
    (name: string, inner: string) =>
      `const ${name} = [${Array(10).fill(inner === 'x' ? '1' : inner)}];`,
    'export default { f };',
  ],
])('six levels of ten references in %s are too many messages', async (name, level, end) => {
  const text = lines(...[...'abcdef'].map((letter, index) => level(letter, 'xabcde'[index])), end);
  expect(await read(name, text)).toMatchObject({
    entries: [],
    problems: [{ code: 'limit-exceeded', message: expect.stringContaining('200,000') }],
  });
});
