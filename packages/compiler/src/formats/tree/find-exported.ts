import type { Expression, Program, Statement } from 'oxc-parser';

/** The top-level names of a module and what it exports, as syntax. */
export interface ModuleShape {
  constants: Map<string, Expression>;
  /** By name; `module.exports` counts as `default`. */
  exports: Map<string, Expression | undefined>;
  /** Whether running it can do more than build its literals. */
  runsCode: boolean;
  isCommonJs: boolean;
}

const TYPE_STATEMENTS = new Set(['TSInterfaceDeclaration', 'TSTypeAliasDeclaration']);

/** Finds the exports of a module without running it. */
export function findExported(program: Program, text: string): ModuleShape {
  const shape: ModuleShape = {
    constants: new Map(),
    exports: new Map(),
    runsCode: false,
    isCommonJs: false,
  };

  function visit(statement: Statement, isExported = false): void {
    if (statement.type === 'VariableDeclaration') {
      for (const { id, init } of statement.declarations) {
        if (id.type !== 'Identifier' || !init) shape.runsCode = true;
        else {
          shape.constants.set(id.name, init);
          if (isExported) shape.exports.set(id.name, init);
        }
      }
    } else if (statement.type === 'FunctionDeclaration' && statement.id) {
      shape.runsCode = true;
      shape.constants.set(statement.id.name, statement);
      if (isExported) shape.exports.set(statement.id.name, statement);
    } else if (statement.type === 'ExportDefaultDeclaration') {
      shape.exports.set('default', statement.declaration as Expression);
    } else if (statement.type === 'ExportNamedDeclaration') {
      if (statement.declaration) visit(statement.declaration, true);
      for (const { local, exported } of statement.exportKind === 'type'
        ? []
        : statement.specifiers) {
        const name = exported.type === 'Identifier' ? exported.name : exported.value;
        shape.exports.set(name, statement.source ? undefined : (local as Expression));
      }
    } else if (
      statement.type === 'ExpressionStatement' &&
      statement.expression.type === 'AssignmentExpression' &&
      text.slice(statement.expression.left.start, statement.expression.left.end) ===
        'module.exports'
    ) {
      shape.isCommonJs = true;
      shape.exports.set('default', statement.expression.right);
    } else if (statement.type !== 'ImportDeclaration' && !TYPE_STATEMENTS.has(statement.type)) {
      shape.runsCode = true;
    }
  }

  for (const statement of program.body) visit(statement);
  return shape;
}

/** The export that is the catalog. With none, all the exports together are. */
export function catalogExportName({ exports, constants }: ModuleShape): string | undefined {
  const usual = ['default', 'messages'].find((name) => exports.has(name));
  if (usual) return usual;
  const isFunction = (name: string): boolean =>
    /Function/.test(unwrap(exports.get(name), constants, false)?.type ?? '');
  const isText = (name: string): boolean =>
    /Literal$/.test(unwrap(exports.get(name), constants, false)?.type ?? '');
  const isDeclared = (name: string): boolean => exports.get(name)?.type === 'FunctionDeclaration';
  // `export function` beside one group of messages is a helper. A lone text or function is a message.
  const [only, second] = [...exports.keys()].filter((name) => !isDeclared(name));
  return only && !second && !isFunction(only) && !isText(only) ? only : undefined;
}

/** Looks through parentheses, type assertions and names, and through `define({ … })` if asked. */
export function unwrap(
  expression: Expression | undefined,
  constants: ModuleShape['constants'],
  throughCalls: boolean,
): Expression | undefined {
  const seen = new Set<Expression>();
  let node = expression;
  while (node && !seen.has(node)) {
    seen.add(node);
    if (node.type === 'Identifier') node = constants.get(node.name);
    else if (
      /^(?:Parenthesized|TSAs|TSSatisfies|TSNonNull)Expression$|^TSTypeAssertion$/.test(node.type)
    ) {
      node = (node as { expression: Expression }).expression;
    } else if (node.type === 'CallExpression' && throughCalls) {
      const literal = node.arguments.findLast((argument) => argument.type !== 'Literal');
      node = literal as Expression | undefined;
    } else return node;
  }
  return undefined;
}
