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

describe.each([
  'lang,Deutsch',
  'name,Vorname',
  'id,ID',
  'locale,de',
  'key,Schlüssel',
  'yes,Ja',
  'de,Deutsch',
  'en,Englisch',
  'term,Begriff',
])('without a header, %s is a message', (row) => {
  test.each([0, 1, 2])('in row %i', async (index) => {
    const rows = ['save,Speichern', 'last,Nachname'].toSpliced(index, 0, row);
    const { messages, problems } = await read('de.csv', lines(...rows));
    expect({ messages, problems }).toEqual({
      messages: Object.fromEntries(rows.map((text) => text.split(','))),
      problems: [],
    });
  });
});

test('pairs above a certain header are not passed over in silence', async () => {
  expect(await read('de.csv', 'Project,Shop\nkey,de\na,A')).toMatchObject({
    messages: { a: 'A' },
    problems: [{ code: 'ignored-value', line: 1 }],
  });
});

describe("Weblate's layout", () => {
  const head = 'location,source,target,id,fuzzy,context,translator_comments,developer_comments';
  const bySource = lines(
    head,
    ',Open,Öffnen,,False,menu,,Why',
    ',Open,Offen,,False,,,',
    ',Guess,Rate,,True,,,',
    ",-1,'-2',,False,,,",
  );

  test('a key is the source, after its context', async () => {
    expect((await read('de.csv', bySource)).entries).toMatchObject([
      { key: 'menu.Open', message: 'Öffnen', note: 'Why' },
      { key: 'Open', message: 'Offen' },
      { key: '-1', message: '-2' },
    ]);
    expect(
      (await read('en.csv', lines(head, ',Open,,,False,,,'), { locale: 'en', sourceLocale: 'en' }))
        .messages,
    ).toEqual({ Open: 'Open' });
  });

  test('a context of its own in every row is the key', async () => {
    const text = lines(head, ',Open,Öffnen,,False,menu.open,,', ',Shut,Zu,,False,menu.shut,,');
    expect((await read('de.csv', text)).messages).toEqual({
      'menu.open': 'Öffnen',
      'menu.shut': 'Zu',
    });
  });

  test('an edit clears the fuzzy mark', async () => {
    expect(await edit('de.csv', bySource, { Guess: 'Raten', New: 'Neu' })).toBe(
      `${bySource.replace('Rate,,True', 'Raten,,False')},New,Neu,,False,,,\n`,
    );
  });
});

test.each([
  'de,key\nA,a',
  'key,de,\na,A,',
  'a,A,\nlang,Deutsch,',
  'English,Deutsch\na,A',
  'label,de\na,A',
])("a locale's own file may be %j", async (text) => {
  const { messages, problems } = await read('de.csv', text);
  expect([
    messages.a,
    messages.key ?? messages.de ?? messages.English ?? messages.label,
    problems,
  ]).toEqual(['A', undefined, []]);
});
