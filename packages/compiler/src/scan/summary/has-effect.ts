import { dottedName, isFunction, isMember, type Node, nameOf, unwrap } from '../syntax/node.ts';
import { COMPONENT_BODY } from '../syntax/parse-source.ts';

/** Calls that only make a value. After any other, what it was given may be on the screen. */
const PURE_CALL =
  /^((React\.)?(memo|forwardRef|lazy|createContext|cache)|dynamic|defineMessages|colocated|Object\.freeze)$/;

/** Whether running a top-level statement can do more than define a value. */
export function hasEffect(statement: Node | null): boolean {
  if (!statement) return false;
  const node = unwrap(statement);
  if (isFunction(node) || node.importKind || /^TS(Interface|Type|Declare)/.test(node.type)) {
    return false;
  }
  switch (node.type) {
    case 'Identifier':
    case 'Literal':
    case 'EmptyStatement':
    case 'ImportDeclaration':
    case 'ExportAllDeclaration':
      return false;
    case COMPONENT_BODY:
      return Boolean(node.static);
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return hasEffect(node.declaration);
    case 'VariableDeclaration':
      return node.declarations.some(({ init }) => hasEffect(init));
    case 'ClassDeclaration':
    case 'ClassExpression':
      return [node, ...((node.body as Node).body as Node[])].some(
        (part) =>
          part.decorators?.length ||
          part.type === 'StaticBlock' ||
          hasEffect(part.static ? (part.value as Node) : part.superClass),
      );
    case 'ObjectExpression':
      return node.properties.some((part) => hasEffect((part.value as Node) ?? part.argument));
    case 'ArrayExpression':
      return node.elements.some(hasEffect);
    case 'TemplateLiteral':
      return node.expressions.some(hasEffect);
    case 'MemberExpression':
      return hasEffect(node.object);
    case 'CallExpression':
      return !PURE_CALL.test(dottedName(node.callee)) || node.arguments.some(hasEffect);
    default:
      return true;
  }
}

/** In `Menu.Item = Item` or `Menu.displayName = '…'`, the identifier `Menu`. */
export function decoratedComponent({ type, expression }: Node): Node | undefined {
  if (type !== 'ExpressionStatement' || expression.operator !== '=') return undefined;
  const { left, right } = expression;
  return isMember(left) && !hasEffect(right) ? left.object : undefined;
}

/** Whether a declaration makes a component, and is not another name for an object made elsewhere. */
export function isOwnComponent(identifier: Node): boolean {
  const { parent } = identifier;
  const value = parent.init ? unwrap(parent.init) : parent;
  const isMade = /Function|Class|CallExpression|ObjectExpression/.test(value.type);
  return isMade && /^[A-Z]/.test(nameOf(identifier));
}
