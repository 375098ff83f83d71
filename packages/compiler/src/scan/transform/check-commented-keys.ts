import type MagicString from 'magic-string';
import { scriptJson } from '../../compile/script-json.ts';
import { lineFinder } from '../../formats/line-finder.ts';
import { bindNames } from '../syntax/bind-names.ts';
import { type CommentedNode, findCommented } from '../syntax/keys-comments.ts';
import { dottedName, isMember, isSpread, type Node, nameOf, unwrap } from '../syntax/node.ts';
import { parseSource } from '../syntax/parse-source.ts';

/**
 * What runs in development, written into each place so that it needs no import. Given `callee`, it
 * checks a key on its way into that call. Otherwise it swaps a translator that is handed on for one
 * that checks its keys. Whatever is no translator passes untouched.
 */
const CHECK = `((place, source, callee) => (value) => {
  const known = (globalThis[Symbol.for('glossa.keys')] ??= new Map());
  if (!known.has(place + source)) known.set(place + source, [new WeakMap(), new Set(), RegExp(source)]);
  const [guards, reported, allowed] = known.get(place + source);
  const isT = (t) => typeof t?.raw === 'function' && typeof t.has === 'function' && !!t.options;
  const check = ({ options }, given) => {
    const { namespace } = options.namespace?.extend?.(options) ?? options;
    const key = namespace ? namespace + '.' + given : given;
    if (!given || typeof given === 'object' || allowed.test(given) || allowed.test(key)) return given;
    const message = place + ' ' + key + ': the glossa-keys comment leaves this key out, so a build may lack it';
    const error = Object.assign(Error(message), { code: 'missing-message', key, locale: options.locale });
    if (options.strict) throw error;
    if (!reported.has(key)) (options.onError ?? console.error)(error);
    if (reported.size < 1000) reported.add(key);
    return given;
  };
  const guard = (t) => {
    if (guards.has(t)) return guards.get(t);
    const checked = (get) => (key, ...rest) => get()(check(t, key), ...rest);
    const [outer, own] = [checked(() => t), Object.getOwnPropertyDescriptors(t)];
    for (const name of ['rich', 'markup', 'raw', 'has']) own[name] = { enumerable: true, value: checked(() => t[name]) };
    if (own.t) own.t = { enumerable: true, value: outer };
    return guards.set(t, Object.defineProperties(outer, own)).get(t);
  };
  if (callee) return isT(callee[0]) ? check(callee[0], value) : value;
  if (isT(value)) return guard(value);
  const members = value && Object.getPrototypeOf(value) === Object.prototype ? Object.entries(value) : [];
  const held = members.filter(([, one]) => isT(one)).map(([name, t]) => [name, guard(t)]);
  return held.length > 0 ? { ...value, ...Object.fromEntries(held) } : value;
})`.replace(/\s*\n\s*/g, ' ');

const METHOD = /^(rich|markup|raw|has)$/;

/** A key, a namespace or a pattern, as the source of a regular expression. */
function toSource(keys: string[]): string {
  const each = keys.map((key) =>
    key
      .replace(/\.$/, '.*')
      .replace(/[^\w*]/g, (char) => (char < '\x7f' ? `\\${char}` : char))
      .replace(/\*+/g, '[^]*'),
  );
  return `^(?:${each.join('|')})(?:$|\\.)`;
}

/** Makes the calls below `glossa-keys` comments report a key that their comment leaves out. */
export function checkCommentedKeys(
  output: MagicString,
  { name, root, label }: { name: string; root: string; label: string },
): void {
  const code = output.original;
  const statements = parseSource(code, name, root);
  bindNames(statements);
  const textOf = ({ start, end }: Node): string => code.slice(start, end);

  function wrap({ comment }: CommentedNode, node: Node, callee?: string): void {
    const args = [`${label}:${comment.line}`, toSource(comment.keys)].map(scriptJson);
    const attribute = node.parent.type === 'ExpressionTag' ? node.parent.parent : undefined;
    if (attribute && code[attribute.start] === '{' && callee === undefined) {
      output.appendLeft(attribute.start, `${nameOf(attribute)}=`);
    }
    const property = node.parent.shorthand ? `${textOf(node)}: ` : '';
    // A parenthesis at the start could continue the statement before it.
    output.appendRight(
      node.start,
      `${property}Reflect.apply(${CHECK}, null, [${args}${callee ? `, [${callee}]` : ''}])(`,
    );
    output.appendLeft(node.end, ')');
  }

  function checkMessage(commented: CommentedNode, element: Node): void {
    const prop = (key: string): Node | undefined => {
      const found = element.attributes.find((one) => one.name && (one.name as Node).name === key);
      return found?.value ? unwrap(found.value as Node) : undefined;
    };
    const [id, namespace] = [prop('id'), prop('namespace')];
    if (!id || id.type === 'Literal') return;
    wrap(
      commented,
      id,
      `{ raw() {}, has() {}, options: { namespace: ${namespace ? textOf(namespace) : "''"} } }`,
    );
  }

  for (const commented of findCommented(code, statements, lineFinder(code))) {
    const { node, call } = commented;
    const [key] = call?.arguments ?? [];
    if (!call) wrap(commented, node);
    else if (call.type === 'JSXOpeningElement' && /Message$/.test(textOf(node)))
      checkMessage(commented, call);
    else if (key && key.type !== 'Literal' && !isSpread(key)) {
      const t =
        isMember(node) && !node.computed && METHOD.test(nameOf(node.property)) ? node.object : node;
      // A name can be read twice, and a call must not be made twice.
      if (/^[^.]+(\.[^.]+)*$/.test(dottedName(t))) wrap(commented, key, textOf(t));
      else if (t.type === 'CallExpression') wrap(commented, t);
    }
  }
}
