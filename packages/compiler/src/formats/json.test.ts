import { describe, expect, test } from 'vitest';
import { edit, lines, read } from '../../test/catalog-files.ts';
import { parseColocated } from './parse-colocated.ts';

describe('reading', () => {
  test('nested and flat keys, lists, comments and trailing commas, each with its line', async () => {
    const text = lines(
      '{ // top',
      '"$schema": "x",',
      '"a": { "b": "B", },',
      '/* c */ "a.c": "C",',
      '"faq": [{ "q": "Q" }],',
      '"n": 1.10, "none": null }',
    );
    const result = await read('de.json', text);
    expect(result.messages).toEqual({
      'a.b': 'B',
      'a.c': 'C',
      'faq.0.q': 'Q',
      n: '1.10',
      none: '',
    });
    expect(result.lines).toEqual({ 'a.b': 3, 'a.c': 4, 'faq.0.q': 5, n: 6, none: 6 });
    expect(result.problems).toEqual([]);
  });

  test.each([
    [{ a: { message: 'A', description: 'Why' } }],
    [{ a: { defaultMessage: 'A', description: 'Why' } }],
    [{ a: { translation: 'A', message: 'Source', comment: 'Why', origin: [['a.js', 1]] } }],
    [[{ id: 'a', defaultMessage: 'A', description: 'Why' }]],
    [{ '@@locale': 'de', a: 'A', '@a': { description: 'Why', placeholders: {} } }],
  ])('entry objects: %j', async (content) => {
    expect((await read('de.json', content)).entries).toMatchObject([
      { key: 'a', message: 'A', note: 'Why' },
    ]);
  });

  test('a key named message is a key where other messages are plain', async () => {
    const { messages } = await read('de.json', {
      title: 'T',
      form: { message: 'M', description: 'D' },
    });
    expect(messages).toEqual({ title: 'T', 'form.message': 'M', 'form.description': 'D' });
  });

  test('a group whose name begins with @ is not metadata for that alone', async () => {
    const { messages } = await read('de.json', {
      '@app/ui': { description: 'D' },
      '@me': { a: 'A' },
    });
    expect(messages).toEqual({ '@app/ui.description': 'D', '@me.a': 'A' });
  });

  test('placeholders of a browser extension', async () => {
    const file = { hi: { message: 'Hi $USER$, $$5', placeholders: { user: { content: '$1' } } } };
    expect((await read('de.json', file)).messages).toEqual({ hi: 'Hi {user}, $5' });
    expect(await edit('de.json', JSON.stringify(file), { hi: '{user}: $6' })).toContain(
      '"$USER$: $$6"',
    );
  });

  test("an extension's fixed and numbered placeholders", async () => {
    const site = { message: 'At $SITE$', placeholders: { site: { content: 'example.com' } } };
    expect((await read('de.json', { site, ok: 'OK' })).messages.site).toBe('At example.com');
    const [path, file] = ['_locales/de/messages.json', { of: { message: '$2 of $1' } }];
    expect((await read(path, file)).messages).toEqual({ of: '{1} of {0}' });
    expect((await read('de.json', file)).messages).toEqual({ of: '$2 of $1' });
    expect(await edit(path, JSON.stringify(file), { of: '{0}/{1}' })).toContain('"$1/$2"');
  });

  test("FormatJS's compiled syntax trees are refused", async () => {
    const { problems } = await read('de.json', { hi: [{ type: 0, value: 'Hi' }], none: [] });
    expect(problems).toMatchObject([
      { code: 'invalid-file', message: expect.stringContaining('formatjs compile') },
    ]);
  });

  test('names from Object.prototype are ordinary keys', async () => {
    const { entries } = await read('de.json', '{"__proto__": {"x": "X"}, "constructor": "C"}');
    expect(entries.map(({ key }) => key)).toEqual(['__proto__.x', 'constructor']);
  });

  test('duplicates, however they are spelled', async () => {
    const { messages, problems } = await read(
      'de.json',
      lines('{"a": {"b": "1"},', '"a.b": "2",', '"a": {"c": "3"}}'),
    );
    expect(messages).toEqual({ 'a.b': '2', 'a.c': '3' });
    expect(problems).toMatchObject([
      { code: 'duplicate-key', key: 'a', line: 3 },
      { code: 'duplicate-key', key: 'a.b', line: 2, message: expect.stringContaining('line 1') },
    ]);
  });

  test.each([
    ['{\n"a": "1"\n"b": "2"}', 3, 'comma is missing'],
    ['{\n“a”: "1"}', 2, 'straight double quotes'],
    ['{"a": "1"', 1, 'closing } is missing'],
    ['```json\n{}\n```', 1, 'Markdown fence'],
    ['"text"', 1, 'is an object'],
  ])('names the line and the cause for %j', async (text, line, cause) => {
    const { entries, problems } = await read('de.json', text);
    expect(entries).toEqual([]);
    expect(problems).toMatchObject([
      { code: 'invalid-file', line, message: expect.stringContaining(cause) },
    ]);
  });
});

describe('editing', () => {
  test('keeps comments, tabs and CRLF', async () => {
    const file = (...rows: string[]) => ['{', ...rows, '}'].join('\r\n');
    const before = file('\t// why', '\t"z": "Z", // one', '\t"a": {', '\t\t"b": "B" // two', '\t}');
    expect(await edit('de.json', before, { z: 'Neu "so"', 'a.c': 'C', 'd.e': 'E' })).toBe(
      file(
        '\t// why',
        '\t"z": "Neu \\"so\\"", // one',
        '\t"a": {',
        '\t\t"b": "B", // two',
        '\t\t"c": "C"',
        '\t},',
        '\t"d": {',
        '\t\t"e": "E"',
        '\t}',
      ),
    );
  });

  test.each([
    ['flat stays flat', '{"a.b":"1"}', { 'c.d': '2' }, '{"a.b":"1","c.d":"2"}'],
    [
      'a sentence is one key',
      '{"a": {"b": "1"}}',
      { 'Hi. Bye.': '2' },
      '{"a": {"b": "1"}, "Hi. Bye.": "2"}',
    ],
    [
      'a key under a message',
      '{"a": "1", "g": {"x": "0"}}',
      { 'a.b': '2' },
      '{"a": "1", "g": {"x": "0"}, "a.b": "2"}',
    ],
    ['escapes stay escapes', '{"a": "\\u00e4"}', { a: 'ö' }, '{"a": "\\u00f6"}'],
    [
      'entry objects',
      '{"a": {"message": "1"}}',
      { b: '2' },
      '{"a": {"message": "1"}, "b": {"message": "2"}}',
    ],
    ['a locale root', '{"de": {"a": "1"}}', { b: '2' }, '{"de": {"a": "1", "b": "2"}}'],
    ['a list keeps its positions', '{"l": ["0"]}', { 'l.2': '2' }, '{"l": ["0", "", "2"]}'],
    [
      'removing from a list',
      '{"l": ["0", "1", "2"]}',
      { 'l.0': undefined, 'l.2': undefined },
      '{"l": ["", "1"]}',
    ],
    ['removing empties groups', '{"a": "1", "g": {"x": "0"}}', { 'g.x': undefined }, '{"a": "1"}'],
    ['an empty file', '', { a: '1' }, '{\n  "a": "1"\n}\n'],
  ])('%s', async (_, before, changes, after) => {
    expect(await edit('de.json', before, changes)).toBe(after);
  });

  test('a sorted file stays sorted', async () => {
    const file = (keys: string) =>
      JSON.stringify(Object.fromEntries([...keys].map((key) => [key, key])), null, 2);
    expect(await edit('de.json', file('bcdefgij'), { h: 'h', a: 'a', k: 'k' })).toBe(
      file('abcdefghijk'),
    );
  });

  test('i18next plurals go back into their suffixes, in order', async () => {
    const before = '{"n_one": "{{count}} plik", "n_other": "{{count}} pliku", "z": "Z"}';
    const n =
      '{count, plural, one {{count} plik} few {{count} pliki} many {{count} plików} other {{count} pliku}}';
    expect(await edit('pl.json', before, { n }, { locale: 'pl' })).toBe(
      '{"n_one": "{{count}} plik", "n_few": "{{count}} pliki", "n_many": "{{count}} plików", "n_other": "{{count}} pliku", "z": "Z"}',
    );
  });

  test('ARB metadata goes with its key', async () => {
    const before = lines('{', '  "a": "1",', '  "b": "2",', '  "@b": {}', '}');
    expect(await edit('de.arb', before, { b: undefined })).toBe(lines('{', '  "a": "1"', '}'));
  });

  test('a message cannot take the place of a group', async () => {
    await expect(edit('de.json', '{"a": {"b": "1"}}', { a: '2' })).rejects.toThrow(
      'a group or list is in its place',
    );
  });
});

describe('co-located files', () => {
  const text =
    '{"title": {"en": "Cart", "pt_br": "Carrinho"}, "answer": {"no": {"en": "No"}}, "n": {"en": {"one": "# item", "other": "# items"}}}';

  test('give each locale its messages', () => {
    const { locales, problems } = parseColocated(text, 'Cart.i18n.json');
    expect(problems).toEqual([]);
    expect(locales.get('pt-BR')).toMatchObject([{ key: 'title', message: 'Carrinho' }]);
    expect(locales.get('en')?.map(({ key }) => key)).toEqual(['title', 'answer.no', 'n']);
  });

  test("are not in the project's syntax", async () => {
    const { messages } = await read(
      'Cart.i18n.json',
      { hi: { de: 'Hi {name}' } },
      { syntax: 'i18next' },
    );
    expect(messages).toEqual({ hi: 'Hi {name}' });
  });

  test('take a new locale and a new key', async () => {
    const after = await edit('Cart.i18n.json', text, {
      title: 'Korb',
      'answer.no': 'Nein',
      'answer.yes': 'Ja',
    });
    expect(JSON.parse(after)).toMatchObject({
      title: { en: 'Cart', de: 'Korb' },
      answer: { no: { en: 'No', de: 'Nein' }, yes: { de: 'Ja' } },
    });
  });

  test('say when a level is missing', () => {
    expect(parseColocated('{"title": "Cart"}', 'Cart.i18n.json').problems).toMatchObject([
      { key: 'title', message: expect.stringContaining('is no locale') },
    ]);
  });
});
