import { childrenOf, isMember, isWrapper, type Node } from './node.ts';

/** The author's word on what a call can reach: `// glossa-keys: nav.*, errors`. */
export interface KeysComment {
  /** Keys, namespaces, and patterns with `*`. */
  keys: string[];
  line: number;
}

/** An expression that a comment speaks of, if it turns out to be a translator or to hold one. */
export interface CommentedNode {
  node: Node;
  comment: KeysComment;
  /** The call or the element that it is the callee of. Without it, the value is handed on. */
  call?: Node;
}

const OPENING = /^\s*\{?\s*(?:\/\/|\/\*+|<!--|\*)\s*/;
const CLOSING = /\s*(?:\*\/\s*\}?|-->)\s*$/;
const MARKER = 'glossa-keys:';
const CALL = /^(CallExpression|NewExpression|JSXOpeningElement|Component)$/;
/** What can lie between an argument and its call. */
const IN_ARGUMENT =
  /^(Property|(Object|Array|Conditional|Logical)Expression|SpreadElement|(JSX)?(Spread)?Attribute)$/;

/** The comments of a file, each by the first line of code below it. */
function readComments(code: string): Map<number, KeysComment> {
  const comments = new Map<number, KeysComment>();
  let open: KeysComment | undefined;
  let continues = false;
  for (const [index, line] of code.split(/\r\n?|\n/).entries()) {
    const text = line.replace(OPENING, '').replace(CLOSING, '');
    if (OPENING.test(line) && !/(?:\*\/|-->)\s*[^\s}]/.test(line)) {
      if (!continues && !text.startsWith(MARKER)) continue;
      open ??= { keys: [], line: index + 1 };
      const keys = text.replace(MARKER, '').split(',');
      open.keys.push(...keys.map((key) => key.trim()).filter(Boolean));
      continues = /[,:]\s*$/.test(text);
    } else if (open && line.trim()) {
      comments.set(index + 1, open);
      [open, continues] = [undefined, false];
    }
  }
  return comments;
}

/**
 * The expressions that comments speak of: what is called or handed on in the line below one, and
 * the arguments of a call that starts there. The names of the statements must be bound.
 */
export function findCommented(
  code: string,
  statements: Node[],
  lineAt: (offset: number) => number,
): CommentedNode[] {
  if (!code.includes(MARKER)) return [];
  const comments = readComments(code);
  const commentAt = ({ start }: Node): KeysComment | undefined => comments.get(lineAt(start));
  const around = ({ parent }: Node): Node =>
    isWrapper(parent) || parent.type === 'ExpressionTag' ? around(parent) : parent;
  const isWithin = (node: Node, outer: unknown): boolean =>
    node === outer || (isWrapper(node.parent) && isWithin(node.parent, outer));

  function describe(node: Node): CommentedNode[] {
    const isName = /^(JSX)?Identifier$/.test(node.type) || isMember(node);
    if (!isName && node.type !== 'CallExpression') return [];
    let outer = around(node);
    if (CALL.test(outer.type) && isWithin(node, outer.callee ?? outer.name)) {
      const comment = commentAt(node) ?? commentAt(node.property ?? node);
      return comment ? [{ node, comment, call: outer }] : [];
    }
    const isHandedOn =
      CALL.test(outer.type) ||
      (IN_ARGUMENT.test(outer.type) && outer.parent.type !== 'ObjectPattern') ||
      (outer.type === 'AssignmentExpression' && isWithin(node, outer.right));
    if (!isName || !isHandedOn) return [];
    while (IN_ARGUMENT.test(outer.type)) outer = around(outer);
    const comment = commentAt(node) ?? (CALL.test(outer.type) ? commentAt(outer) : undefined);
    return comment ? [{ node, comment }] : [];
  }

  const visit = (node: Node): CommentedNode[] => [
    ...describe(node),
    ...childrenOf(node).flatMap(visit),
  ];
  return statements.flatMap(visit);
}
