import { describeMessage, hasDefault, parseSyntax, type Syntax } from '@glossa/core/internal';

const CHOICE_HEAD = /\{[^{},]+,[\s\u200e\u200f]*(?:select|plural)/g;

/** Spares most translations their parsing: they open each choice just as their source does. */
function mayAddChoice(translation: string, source: string): boolean {
  return translation.match(CHOICE_HEAD)?.some((head) => !source.includes(head)) ?? false;
}

/**
 * A translation may choose by a value that its source lacks, as Polish does by `gender`, and code
 * need not pass it. This gives each such choice a default: the text of its `other`. Any other
 * message, a broken one included, comes back as it is.
 */
export function withOptionalChoices(translation: string, source: string): string {
  if (!mayAddChoice(translation, source)) return translation;
  try {
    const known = describeMessage(source).values;
    const added = [...describeMessage(translation).values]
      .filter(([name, { isShown, optional }]) => !isShown && !optional && !known.has(name))
      .map(([name]) => name);
    if (added.length === 0) return translation;
    const result = rewrite(parseSyntax(translation), translation, added);
    // The copies may take it past a limit.
    parseSyntax(result);
    return result;
  } catch {
    return translation;
  }
}

function rewrite(nodes: Syntax[], text: string, added: string[]): string {
  const pieces = nodes.map((node) => {
    if (node.kind === 'tag')
      return node.opening + rewrite(node.children, text, added) + node.closing;
    if (node.kind !== 'choice') return text.slice(node.start, node.end);
    let choice = '';
    let other = '';
    let position = node.start;
    for (const { selector, children, start, end } of node.branches) {
      const content = rewrite(children, text, added);
      if (selector === 'other') other = content;
      choice += text.slice(position, start) + content;
      position = end;
    }
    choice += text.slice(position, node.end);
    if (!added.includes(node.name) || hasDefault(node)) return choice;
    return `{${node.name}, select, undefined {${other}} other {${choice}}}`;
  });
  return pieces.join('');
}
