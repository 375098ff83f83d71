import { describe, expect, test } from 'vitest';
import { edit, lines, read } from '../../test/catalog-files.ts';

const version1 = (...units: string[]) =>
  lines(
    '<xliff version="1.2">',
    ' <file source-language="en"><body>',
    ...units,
    ' </body></file>',
    '</xliff>',
  );
const version2 = (...units: string[]) =>
  lines(
    '<xliff version="2.0" srcLang="en" trgLang="de">',
    ' <file id="f">',
    ...units,
    ' </file>',
    '</xliff>',
  );
const unit = (id: string, source: string, rest = '') =>
  `  <trans-unit id="${id}"><source>${source}</source>${rest}</trans-unit>`;

describe('reading', () => {
  test('1.2: keys, states, groups and lines', async () => {
    const text = version1(
      unit('a', '😀', '<target><![CDATA[A & B]]></target><note>Why</note>'),
      `<group>${unit('1', 'By source', '<target>B</target>')}</group>`,
      unit('2" resname="named', 'x', '<target state="needs-review-translation">C</target>'),
      unit('none', 'None'),
      unit('empty', 'Empty', '<target/>'),
      unit('copy', 'Copy', '<target state="new">Copy</target>'),
    );
    expect((await read('de.xlf', text)).entries).toEqual([
      { key: 'a', message: 'A & B', line: 3, note: 'Why' },
      { key: 'By source', message: 'B', line: 4 },
      { key: 'named', message: 'C', line: 5, stale: true },
    ]);
    expect((await read('en.xlf', text, { locale: 'en' })).messages).toMatchObject({
      none: 'None',
      empty: 'Empty',
    });
  });

  test('2.0: segments are joined, and the source locale reads the sources', async () => {
    const segment = (source: string, target: string) =>
      `<segment><source>${source}</source><target>${target}</target></segment>`;
    const text = version2(
      `<unit id="a">${segment('One.', 'Eins.')}<ignorable><source> </source></ignorable>${segment('Two.', 'Zwei.')}</unit>`,
    );
    expect((await read('de.xliff', text)).messages).toEqual({ a: 'Eins. Zwei.' });
    expect((await read('de.xliff', text, { locale: 'en' })).messages).toEqual({ a: 'One. Two.' });
  });

  test.each([
    [`'<x id="INTERPOLATION"/>'`, "''{INTERPOLATION}'"],
    [
      '<x id="START_LINK_1"/>a<x id="CLOSE_LINK"/><x id="LINE_BREAK" ctype="lb"/>',
      '<link>a</link><br/>',
    ],
    ['<g id="0">a <mrk mtype="term">b</mrk></g>', '<0>a b</0>'],
    [
      '<pc id="1" equivStart="START_BOLD_TEXT">a</pc> <ph id="2" disp="{name}"/>',
      '<bold_text>a</bold_text> {name}',
    ],
    ['<bpt id="1">&lt;b></bpt>a<ept id="1">&lt;/b></ept> <ph id="2">%s</ph>', '<b>a</b> {0}'],
    ['{VAR_SELECT, select, a {A}}', '{VAR_SELECT, select, a {A} other {}}'],
  ])('inline elements: %s', async (target, message) => {
    expect(
      (await read('de.xlf', version1(unit('a', 'x', `<target>${target}</target>`)))).messages,
    ).toEqual({ a: message });
  });

  test('declared entities are expanded, external ones are not', async () => {
    const using = (declaration: string) =>
      `<!DOCTYPE xliff [${declaration}]>${version1(unit('a', 'x', '<target>&app;</target>'))}`;
    expect((await read('de.xlf', using('<!ENTITY app "A &amp; B">'))).messages).toEqual({
      a: 'A & B',
    });
    expect(await read('de.xlf', using('<!ENTITY app SYSTEM "other.txt">'))).toMatchObject({
      entries: [],
      problems: [{ code: 'invalid-file', line: 3 }],
    });
  });
});

describe('editing', () => {
  test('1.2: targets, states, inline elements, new and removed units', async () => {
    const before = version1(
      '  <!-- why -->',
      unit('a', '😀 <x id="NAME"/>'),
      unit('b', 'B', '<target state="needs-translation"/>'),
      unit('c', 'C', '<target>Z</target>'),
      unit('d', 'D', '<target>Z</target>'),
    );
    const changes = [
      { key: 'a', message: '{NAME} & <b>x</b>' },
      { key: 'b', message: 'Be' },
      { key: 'c', stale: true },
      { key: 'd' },
      { key: 'e', message: 'Neu', source: 'New' },
    ];
    expect(await edit('de.xlf', before, changes)).toBe(
      version1(
        '  <!-- why -->',
        unit(
          'a',
          '😀 <x id="NAME"/>',
          '<target><x id="NAME"/> &amp; &lt;b&gt;x&lt;/b&gt;</target>',
        ),
        unit('b', 'B', '<target state="translated">Be</target>'),
        unit('c', 'C', '<target state="needs-review-translation">Z</target>'),
        '  <trans-unit id="e" resname="e" xml:space="preserve">',
        '   <source>New</source>',
        '   <target>Neu</target>',
        '  </trans-unit>',
      ),
    );
  });

  test('2.0: the state is on the segment, and CDATA stays', async () => {
    const file = (state: string, text: string) =>
      version2(
        `<unit id="a"><segment state="${state}"><source>A</source><target><![CDATA[${text}]]></target></segment></unit>`,
      );
    expect(await edit('de.xlf', file('initial', 'x'), { a: '<b>y</b>' })).toBe(
      file('translated', '<b>y</b>'),
    );
  });
});

test('of several target languages, only the locale is read and edited', async () => {
  const file = (language: string, target: string) =>
    lines(
      ` <file source-language="en" target-language="${language}"><body>`,
      unit('a', 'A', `<target>${target}</target>`),
      ' </body></file>',
    );
  const french = file('fr', 'Un');
  const text = `<xliff version="1.2">\n${file('de-DE', 'Eins')}${french}</xliff>`;
  expect(await read('all.xlf', text)).toMatchObject({ messages: { a: 'Eins' }, problems: [] });
  expect((await read('all.xlf', text, { locale: 'fr' })).messages).toEqual({ a: 'Un' });
  const edited = await edit('all.xlf', text, { a: 'Ein', b: 'Zwei' });
  expect(edited).toContain(french);
  expect((await read('all.xlf', edited)).messages).toEqual({ a: 'Ein', b: 'Zwei' });
});

describe('white space', () => {
  const wrapped = '\n    Hallo\n    <g id="b">Welt</g>\n  ';
  test.each([
    ['', wrapped, 'Hallo <b>Welt</b>'],
    [' xml:space="preserve"', 'a\n  b', 'a\n  b'],
    ['', ' a\nb ', ' a\nb '],
    ['', '<![CDATA[a\n  b]]>', 'a\n  b'],
  ])('<group%s> with %j', async (attribute, target, message) => {
    const text = version1(
      `<group${attribute}>${unit('a', 'x', `<target>${target}</target>`)}</group>`,
    );
    expect((await read('de.xlf', text)).messages).toEqual({ a: message });
  });

  test('an indent that is written stays', async () => {
    const edited = await edit('de.xlf', version1(unit('a', 'x', '<target/>'), unit('b', 'x')), {
      a: 'a\n  b',
      b: 'c\n d',
    });
    expect((await read('de.xlf', edited)).messages).toEqual({ a: 'a\n  b', b: 'c\n d' });
  });
});

test('a numbered unit of several segments is read whole too, in order', async () => {
  const text = version2(
    '<unit id="1"><segment><source>A</source><target order="2">a</target></segment><segment><source>B<ph id="x"/></source><target order="1">b<ph id="x"/></target></segment></unit>',
  );
  expect(await read('de.xlf', text)).toMatchObject({
    messages: { A: 'a', 1: 'b{x}a' },
    problems: [],
  });
});

test('an id may come again in another <file>', async () => {
  const file = (id: string) =>
    `<file id="${id}"><unit id="u"><segment><source>${id}</source><target>${id}!</target></segment></unit></file>`;
  expect(
    await read(
      'de.xlf',
      `<xliff version="2.0" srcLang="en" trgLang="de">${file('a')}${file('b')}</xliff>`,
    ),
  ).toMatchObject({
    messages: { 'a.u': 'a!', u: 'b!' },
    problems: [{ code: 'ambiguous-key', severity: 'warning' }],
  });
});

test("gettext's plural groups are read and written", async () => {
  const file = (...forms: string[]) =>
    version1(
      unit(
        '0" restype="x-gettext-domain-header',
        'Plural-Forms: nplurals=3; plural=n==1 ? 2 : n&lt;5 &amp;&amp; n>1 ? 0 : 1;',
      ),
      '<group id="1" restype="x-gettext-plurals">',
      ...forms.map((form, index) =>
        unit(`1[${index}]`, index ? '%d files' : '%d file', `<target>${form}</target>`),
      ),
      '</group>',
    );
  const [before, options] = [file('%d soubory', '%d souborů', '%d soubor'), { locale: 'cs' }];
  expect(await read('cs.xlf', before, options)).toMatchObject({
    messages: {
      '%d file':
        '{count, plural, one {{count} soubor} few {{count} soubory} other {{count} souborů}}',
      '1[0]': '{0} soubory',
    },
    problems: [],
  });
  const change = { '%d file': '{count, plural, one {# a} few {# b} other {# c}}' };
  expect(await edit('cs.xlf', before, change, options)).toBe(file('%d b', '%d c', '%d a'));
});
