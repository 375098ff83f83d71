import type {
  CallArguments,
  Expression,
  FunctionReference,
  MessageReference,
  Pattern,
  SelectExpression,
  TermReference,
} from '@fluent/syntax';
import { createInliner, intlArgument, type MessagePart } from '@glossa/core/internal';
import { isNumeric, pickVariant, type Rules, readVariants } from './read-variants.ts';
import { refusal } from './refusal.ts';
import type { FindEntry } from './resource.ts';

/** A literal's value, and how it prints. */
interface Constant {
  value: string | number;
  text: string;
}

interface Scope {
  /** Inside a term: its arguments, which hide all the caller's variables. */
  parameters?: Map<string, Constant>;
  /** The variables that this pattern selects on as numbers, and so prints as numbers. */
  numbers: Set<string>;
}

/** Reads the patterns of one locale, with their references written out. */
export interface PatternReader {
  /** The parts of a message's value or attribute. */
  readMessage(key: string, pattern: Pattern): MessagePart[];
  readExpression(expression: Expression): MessagePart;
}

const MAX_FRACTION_DIGITS = 20;

/** Makes the reader for one file. */
export function createPatternReader(find: FindEntry, localeName?: string): PatternReader {
  const locale = localeName?.replaceAll('_', '-');
  const inliner = createInliner();
  const rules: Rules = locale
    ? {
        cardinal: new Intl.PluralRules(locale),
        ordinal: new Intl.PluralRules(locale, { type: 'ordinal' }),
      }
    : undefined;

  function readNamed(
    name: string,
    pattern: Pattern,
    parameters?: Scope['parameters'],
  ): MessagePart[] {
    const list = [...(parameters ?? [])].map(
      ([key, { value, text }]) =>
        `${key}: ${typeof value === 'number' ? text : JSON.stringify(value)}`,
    );
    return inliner.inline(parameters ? `${name}(${list.join(', ')})` : name, () =>
      readPattern(pattern, { parameters, numbers: findNumbers(pattern) }),
    );
  }

  function readPattern({ elements }: Pattern, scope: Scope): MessagePart[] {
    return elements.map((element) =>
      element.type === 'TextElement' ? element.value : read(element.expression, scope),
    );
  }

  function read(expression: Expression, scope: Scope): MessagePart {
    switch (expression.type) {
      case 'Placeable':
        return read(expression.expression, scope);
      case 'SelectExpression':
        return readSelect(expression, scope);
      case 'MessageReference':
      case 'TermReference':
        return readReference(expression, scope);
      case 'FunctionReference':
        return readCall(expression, scope);
      case 'VariableReference': {
        const { name } = expression.id;
        if (!scope.parameters) return scope.numbers.has(name) ? { name, type: 'number' } : { name };
        const given = scope.parameters.get(name);
        if (given) return given.text;
        throw refusal(
          `a term prints $${name}, which it is not given; pass it as -term(${name}: "…")`,
        );
      }
      default:
        return constantOf(expression, scope)?.text ?? '';
    }
  }

  function constantOf(expression: Expression | undefined, scope: Scope): Constant | undefined {
    if (expression?.type === 'VariableReference') return scope.parameters?.get(expression.id.name);
    if (expression?.type === 'StringLiteral') {
      const { value } = expression.parse();
      return { value, text: value };
    }
    if (expression?.type !== 'NumberLiteral') return undefined;
    const { value, precision } = expression.parse();
    const minimumFractionDigits = Math.min(precision, MAX_FRACTION_DIGITS);
    return { value, text: value.toLocaleString(locale ?? 'en', { minimumFractionDigits }) };
  }

  function namedArguments(call: CallArguments | null, scope: Scope): Map<string, Constant> {
    return new Map(
      call?.named.map(({ name, value }) => [name.name, constantOf(value, scope) as Constant]),
    );
  }

  function readReference(reference: MessageReference | TermReference, scope: Scope): MessagePart[] {
    const isTerm = reference.type === 'TermReference';
    const id = (isTerm ? '-' : '') + reference.id.name;
    const name = reference.attribute ? `${id}.${reference.attribute.name}` : id;
    const pattern = findPattern(reference, id);
    if (!pattern)
      throw refusal(
        `it refers to ${name}, which this locale does not define; add that, or write the text out`,
      );
    return readNamed(
      name,
      pattern,
      isTerm ? namedArguments(reference.arguments, scope) : scope.parameters,
    );
  }

  function findPattern(
    { attribute }: MessageReference | TermReference,
    id: string,
  ): Pattern | null | undefined {
    const entry = find(id);
    return attribute
      ? entry?.attributes.find(({ id }) => id.name === attribute.name)?.value
      : entry?.value;
  }

  function readCall({ id, arguments: call }: FunctionReference, scope: Scope): MessagePart {
    if (id.name !== 'NUMBER' && id.name !== 'DATETIME') {
      throw refusal(
        `${id.name}() is not one of Fluent's own functions; pass its result as a variable`,
      );
    }
    const [subject] = call.positional;
    const options = new Map(
      [...namedArguments(call, scope)].map(([key, { value }]) => [key, String(value)]),
    );
    options.delete('type');
    const constant = constantOf(subject, scope)?.value;
    const type = id.name === 'NUMBER' ? 'number' : 'date';
    if (subject?.type === 'VariableReference' && !scope.parameters) {
      return intlArgument(subject.id.name, type, options, locale);
    }
    if (type === 'date' || typeof constant !== 'number')
      throw refusal(`${id.name}() needs a variable to format`);
    // Refuses the options that Intl would throw on.
    intlArgument('', type, options);
    const useGrouping = options.get('useGrouping') === 'false' ? false : undefined;
    return constant.toLocaleString(locale ?? 'en', { ...Object.fromEntries(options), useGrouping });
  }

  function readSelect({ selector, variants }: SelectExpression, scope: Scope): MessagePart {
    const choose = (name: string, kind: Parameters<typeof readVariants>[1]): MessagePart =>
      readVariants(name, kind, variants, rules, ({ value }) => readPattern(value, scope));
    const pick = (value?: string | number): MessagePart =>
      readPattern(pickVariant(variants, value, rules).value, scope);

    if (selector.type === 'TermReference') {
      const isDefined = findPattern(selector, `-${selector.id.name}`);
      return pick(isDefined ? textOf(inliner.spend(readReference(selector, scope))) : undefined);
    }
    if (selector.type !== 'FunctionReference') {
      const isOpen = selector.type === 'VariableReference' && !scope.parameters;
      return isOpen
        ? choose(selector.id.name, 'unknown')
        : pick(constantOf(selector, scope)?.value);
    }
    const { id, arguments: call } = selector;
    const [subject] = call.positional;
    // PLATFORM() asks the app a question, which in ICU is done by passing a value.
    if (!subject && call.named.length === 0) return choose(id.name, 'unknown');
    if (id.name !== 'NUMBER')
      throw refusal(`ICU cannot select on ${id.name}(); pass its result as a variable`);
    if (subject?.type !== 'VariableReference' || scope.parameters)
      return pick(constantOf(subject, scope)?.value);
    const options = namedArguments(call, scope);
    if (
      [...options].some(
        ([key, { value }]) =>
          /(?:Fraction|Significant)Digits/.test(key) && !(key.startsWith('min') && value === 0),
      )
    ) {
      throw refusal(
        'ICU picks a plural form before rounding; round the value in code, and select on the variable',
      );
    }
    return choose(
      subject.id.name,
      options.get('type')?.value === 'ordinal' ? 'ordinal' : 'cardinal',
    );
  }

  return {
    readMessage: (key, pattern) => inliner.spend(readNamed(key, pattern)),
    readExpression: (expression) => read(expression, { numbers: new Set() }),
  };
}

/** The text of parts that hold no variable. */
export function textOf(part: MessagePart): string | undefined {
  if (!Array.isArray(part)) return typeof part === 'string' ? part : undefined;
  const texts = part.map(textOf);
  return texts.includes(undefined) ? undefined : texts.join('');
}

/** Every expression in a pattern, those in its variants included. */
export function* expressionsOf({ elements }: Pattern): Generator<Expression> {
  for (const element of elements) {
    if (element.type === 'TextElement') continue;
    let { expression } = element;
    while (expression.type === 'Placeable') expression = expression.expression;
    yield expression;
    if (expression.type !== 'SelectExpression') continue;
    for (const { value } of expression.variants) yield* expressionsOf(value);
  }
}

function findNumbers(pattern: Pattern): Set<string> {
  const numbers = new Set<string>();
  for (const expression of expressionsOf(pattern)) {
    if (expression.type !== 'SelectExpression') continue;
    const { selector, variants } = expression;
    const isCall = selector.type === 'FunctionReference';
    const subject = isCall ? selector.arguments.positional[0] : selector;
    if (subject?.type === 'VariableReference' && (isCall || isNumeric(variants)))
      numbers.add(subject.id.name);
  }
  return numbers;
}
