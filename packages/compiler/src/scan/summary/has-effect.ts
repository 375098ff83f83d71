import {
  dottedName,
  isFunction,
  isMember,
  type Node,
  nameOf,
  propertyName,
  unwrap,
} from '../syntax/node.ts';
import { COMPONENT_BODY } from '../syntax/parse-source.ts';

/** Calls that only make a value. After any other, what it was given may be on the screen. */
const PURE_CALL =
  /^((React\.)?(memo|forwardRef|lazy|createContext|cache)|dynamic|defineMessages|colocated|Object\.(freeze|keys|values|entries|fromEntries)|(Weak)?(Map|Set))$/;
const PURE_METHOD = /^(slice|concat|flat|includes|join|startsWith|endsWith)$/;
/** These do no more than the function that they are given. */
const VISITING_METHOD = /^(map|flatMap|filter|find|some|every|toSorted)$/;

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
    case 'JSXText':
    case 'JSXEmptyExpression':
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
    case 'JSXElement':
    case 'JSXFragment':
      return [...(node.openingElement?.attributes ?? []), ...node.children].some(hasEffect);
    case 'JSXAttribute':
      return hasEffect(node.value as Node | null);
    case 'JSXSpreadAttribute':
    case 'SpreadElement':
    case 'ReturnStatement':
      return hasEffect(node.argument);
    case 'BlockStatement':
      return (node.body as Node[]).some(hasEffect);
    case 'UnaryExpression':
      return node.operator === 'delete' || hasEffect(node.argument);
    case 'BinaryExpression':
    case 'LogicalExpression':
    case 'ConditionalExpression':
      return [node.left, node.right, node.test, node.consequent, node.alternate].some(hasEffect);
    case 'NewExpression':
    case 'CallExpression':
      if (PURE_CALL.test(dottedName(node.callee))) return node.arguments.some(hasEffect);
      return !isPureMethodCall(node);
    default:
      return true;
  }
}

function isPureMethodCall({ callee, arguments: args }: Node): boolean {
  const name = isMember(callee) ? (propertyName(callee) ?? '') : '';
  if (!name || hasEffect(callee.object)) return false;
  if (PURE_METHOD.test(name)) return !args.some(hasEffect);
  const isPure = (f: Node): boolean =>
    isFunction(f) ? !hasEffect(f.body as Node) : f.name === 'Boolean';
  return VISITING_METHOD.test(name) && args.every(isPure);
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
