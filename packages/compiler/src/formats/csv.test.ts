import { describe, expect, test } from 'vitest';
import { edit, lines, read } from '../../test/catalog-files.ts';

describe('reading', () => {
  test.each([
    ['commas', 'key,en,pt-BR\na,A,"x, y; ""z""\nw"\nb,B,\n'],
    ['semicolons and CRLF', 'key;en;pt-BR\r\na;A, a;"x, y; ""z""\r\nw"\r\n'],
    ['tabs', 'key\tpt-BR\na\t"x, y; ""z""\nw"'],
    [
      'a title and empty rows',
      'Texts, March;;\n;;\n\nkey;en;pt-BR\n;;\na;A;"x, y; ""z""\nw"\n;;\n',
    ],
    ['a sep line', 'sep=|\nkey|pt-BR\na|"x, y; ""z""\nw"'],
    ['case and spaces', ' PT_br ,Comment, Message Key \n"x, y; ""z""\nw",, a \n'],
    ['spaces after commas', 'key, en, pt-BR\na, A, "x, y; ""z""\nw"'],
    ['language names', 'ID,English,Portuguese (Brazil)\na,A,"x, y; ""z""\nw"'],
    ['codes after names', ',English (en),Português (pt_BR)\na,A,"x, y; ""z""\nw"'],
    ['an empty first column', ',key,pt-BR,\n,a,"x, y; ""z""\nw",'],
    ['no header', '#a;note\na;"x, y; ""z""\nw"\n'],
  ])('%s', async (_, text) => {
    const { messages, problems } = await read('texts.csv', text, { locale: 'pt-BR' });
    expect({ messages, problems }).toEqual({ messages: { a: 'x, y; "z"\nw' }, problems: [] });
  });

  test('id is Indonesian only beside a key column', async () => {
    expect((await read('t.csv', 'key,id\na,Ya', { locale: 'id' })).messages).toEqual({ a: 'Ya' });
    expect((await read('t.csv', 'id,en,id\na,Yes,Ya', { locale: 'id' })).messages).toEqual({
      a: 'Ya',
    });
  });

  test('lines count the breaks inside cells', async () => {
    expect((await read('t.csv', 'key,de\r\na,"ä\r\nö"\r\n\r\nb,B')).lines).toEqual({ a: 2, b: 5 });
  });

  test.each([
    ['key,en,fr\na,A,B', 1, 'no column is headed de'],
    ['key,de,DE\na,A,B', 1, 'two columns'],
    ['key,de\na,Hallo, Welt', 2, 'more cells than the header'],
    ['key,de\na,A\nb,"open\nc,C', 3, 'never closed'],
    ['a,b,c\nd,e,f', 1, 'no header row'],
  ])('names the line and the cause for %j', async (text, line, cause) => {
    expect((await read('t.csv', text)).problems).toMatchObject([
      { severity: 'error', line, message: expect.stringContaining(cause) },
    ]);
  });
});

describe('editing', () => {
  test('touches only its cells', async () => {
    const before = 'Title\r\nkey;en;de\r\n"a";"Ä";\r\n\r\nb;B;Be\r\nc;;Ce';
    expect(await edit('t.csv', before, { a: 'x;y', b: undefined, c: undefined, d: 'D' })).toBe(
      'Title\r\nkey;en;de\r\n"a";"Ä";"x;y"\r\n\r\nb;B;\r\nd;;D',
    );
  });

  test('adds the column of a new locale', async () => {
    expect(await edit('t.csv', lines('key,en', 'a,A', 'b,B'), { b: 'Be' })).toBe(
      lines('key,en,de', 'a,A,', 'b,B,Be'),
    );
  });
});
