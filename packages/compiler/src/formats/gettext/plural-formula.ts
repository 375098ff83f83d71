import { type Expression, parseSync } from 'oxc-parser';

/** Gives the index of the `msgstr` that a count takes. */
export type PluralFormula = (count: number) => number;

const MAX_FORMULA_LENGTH = 1000;

const OPERATORS = new Map<string, (left: number, right: number) => number | boolean>([
  ['||', (left, right) => Boolean(left || right)],
  ['&&', (left, right) => Boolean(left && right)],
  ['==', (left, right) => left === right],
  ['!=', (left, right) => left !== right],
  ['<', (left, right) => left < right],
  ['<=', (left, right) => left <= right],
  ['>', (left, right) => left > right],
  ['>=', (left, right) => left >= right],
  ['+', (left, right) => left + right],
  ['-', (left, right) => left - right],
  ['*', (left, right) => left * right],
  ['/', (left, right) => Math.trunc(left / right)],
  ['%', (left, right) => left % right],
]);

/** Interprets the C expression of a `Plural-Forms` header. It is never run as code. */
export function parsePluralFormula(source: string): PluralFormula {
  const invalid = new Error(
    `"plural=${source.slice(0, 80)}" is no valid formula; mend Plural-Forms`,
  );
  if (source.length > MAX_FORMULA_LENGTH) throw invalid;

  function interpret(node: Expression): PluralFormula {
    if (node.type === 'Identifier' && node.name === 'n') return (count) => count;
    if (node.type === 'Literal' && typeof node.value === 'number') return () => Number(node.value);
    if (node.type === 'ParenthesizedExpression') return interpret(node.expression);
    if (node.type === 'UnaryExpression' && node.operator === '!') {
      const operand = interpret(node.argument);
      return (count) => Number(!operand(count));
    }
    if (node.type === 'ConditionalExpression') {
      const test = interpret(node.test);
      const [yes, no] = [interpret(node.consequent), interpret(node.alternate)];
      return (count) => (test(count) ? yes(count) : no(count));
    }
    if (node.type !== 'BinaryExpression' && node.type !== 'LogicalExpression') throw invalid;
    const operate = OPERATORS.get(node.operator);
    if (!operate) throw invalid;
    const [left, right] = [interpret(node.left as Expression), interpret(node.right)];
    return (count) => Number(operate(left(count), right(count)));
  }

  // This part of C reads the same as JavaScript.
  const { program, errors } = parseSync('plural.js', source);
  const [statement, more] = program.body;
  if (errors.length > 0 || more || statement?.type !== 'ExpressionStatement') throw invalid;
  return interpret(statement.expression);
}
