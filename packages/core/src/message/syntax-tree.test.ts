import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseParts } from '../convert/parse-parts.ts';
import { printMessage } from '../convert/print-message.ts';
import { parseRichSegments } from '../index.ts';
import { parseMessage } from './parse.ts';
import { parseSyntax } from './syntax-tree.ts';

test('keeps attributes, types and styles as they were written', () => {
  const source = `<a href='/x'>{d,  time , short }</a >{v, bytes, a, b}<br></br>`;
  expect(parseSyntax(source)).toMatchObject([
    {
      kind: 'tag',
      opening: "<a href='/x'>",
      closing: '</a >',
      children: [{ kind: 'argument', name: 'd', type: 'time', style: 'short', start: 13, end: 32 }],
    },
    { kind: 'argument', name: 'v', type: 'bytes', style: 'a, b', options: undefined },
    { kind: 'tag', name: 'br', opening: '<br>', closing: '</br>', children: [] },
  ]);
});

test('keeps the order of branches, empty ones too', () => {
  const [choice] = parseSyntax('{n, plural, offset:1 one {} =2 {#} =0.50 {} other {x}}');
  expect(choice).toMatchObject({ kind: 'choice', type: 'plural', offset: 1 });
  expect(choice.branches.map(({ selector, start, end }) => [selector, start, end])).toEqual([
    ['one', 26, 26],
    ['=2', 32, 33],
    ['=0.5', 42, 42],
    ['other', 51, 52],
  ]);
});

test('says what is text only by a quotation, or for want of a pair', () => {
  expect(parseSyntax("it''s '{a}' <b>x</i> <i>")).toEqual([
    {
      kind: 'text',
      start: 0,
      end: 24,
      text: "it's {a} <b>x</i> <i>",
      quotations: ['{a}'],
      unpaired: [
        { name: 'b', closes: false },
        { name: 'i', closes: true },
        { name: 'i', closes: false },
      ],
    },
  ]);
});

const PIECES = `x|l'|''|'{'|'|#|<|}|{a}|{ n , number , ::K }|<b>|</b>|<b c='{'>|<br>|</br>|<i/>|\uFDD0`;
const { message } = fc.letrec((tie) => ({
  message: fc.array(tie('part'), { maxLength: 5 }).map((parts) => parts.join('')),
  part: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...PIECES.split('|')),
    tie('message').map((inside) => `<b>${inside}</b>`),
    fc.tuple(tie('message'), tie('message')).map(([a, b]) => `{n, plural, other {${a}} =1 {${b}}}`),
  ),
}));

const outcome = (parse, source) => {
  try {
    return parse(source);
  } catch (error) {
    return error.message;
  }
};

/** Checks that the nodes cover the span with no gap, each with the text that its kind has. */
function expectCover(nodes, source, start, end) {
  let position = start;
  for (const node of nodes) {
    expect(node.start).toBe(position);
    position = node.end;
    const written = source.slice(node.start, node.end);
    if (node.kind === 'text')
      expect(written.replaceAll("'", '')).toBe(node.text.replaceAll("'", ''));
    else if (node.kind === 'count') expect(written).toBe('#');
    else if (node.kind === 'tag') {
      expect(node.closing).toMatch(/^(<\/\w+>)?$/);
      const { opening, closing } = node;
      expectCover(node.children, source, node.start + opening.length, node.end - closing.length);
    } else expect(written).toMatch(/^\{.*\}$/s);
    for (const branch of node.branches ?? []) {
      expect(source[branch.start - 1] + source[branch.end]).toBe('{}');
      expectCover(branch.children, source, branch.start, branch.end);
    }
  }
  expect(position).toBe(end);
}

test('covers any source that parses, and refuses any other in the same words', () => {
  fc.assert(
    fc.property(message, (source) => {
      const [tree, nodes] = [outcome(parseSyntax, source), outcome(parseMessage, source)];
      if (typeof nodes === 'string') expect(tree).toBe(nodes);
      else expectCover(tree, source, 0, source.length);
    }),
    { numRuns: 2000 },
  );
});

test('no character of a text is mistaken for a marker', () => {
  expect(parseParts('<b>\uFDD00\uFDD0</b>')).toEqual(['<b>\uFDD00\uFDD0</b>']);
});

test.each(["<a title='a>b'>x</a>", "<a title=it's>x</a>", '<a b="{">x</a>'])(
  'the converter and the parser agree on what is a tag in %s',
  (text) => {
    const converted = printMessage([text], { tags: true });
    expect(parseRichSegments(converted, {}, { strict: true })).toEqual(parseRichSegments(text));
    expect(parseParts(converted)).toEqual([text]);
  },
);
