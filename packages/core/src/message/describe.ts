import {
  type ArgumentSyntax,
  type ChoiceSyntax,
  parseSyntax,
  type Syntax,
  type TextSyntax,
} from './syntax-tree.ts';

/** How a message uses a value. `date` covers `time` too. */
export type ValueUse = 'text' | 'number' | 'date' | 'format' | 'select' | 'plural' | 'ordinal';

/** What a message does with one value. */
export interface ValueDescription {
  uses: Set<ValueUse>;
  /** What those uses need it to be; absent where anything will do. */
  type?: 'number' | 'date' | 'select' | undefined;
  /**
   * Whether a call without it can be formatted: it only chooses in a select with an `undefined`
   * branch, or stands in that select's other branches.
   */
  optional: boolean;
  /** Whether it shows in the text, rather than only choosing a branch. */
  isShown: boolean;
  /** Where it shows only in variants, such as i18next's contexts: these, as `name=branch`. */
  onlyIn?: string[] | undefined;
}

/** What a message holds, in all its branches. */
export interface MessageDescription {
  values: Map<string, ValueDescription>;
  tags: Set<string>;
  texts: TextSyntax[];
  arguments: ArgumentSyntax[];
  choices: ChoiceSyntax[];
}

/** Where in a message a node stands. */
interface Place {
  /** The value that `#` shows. */
  count?: string;
  /** A call that leaves out an optional value never gets here. */
  isAvoidable?: boolean;
  variant?: string | undefined;
}

/** For each type of argument: its use, and what that needs the value to be. */
const USES = new Map<string, [ValueUse, ValueDescription['type']?]>([
  ['number', ['number', 'number']],
  ['date', ['date', 'date']],
  ['time', ['date', 'date']],
  ['format', ['format']],
  ['select', ['select', 'select']],
  ['plural', ['plural', 'number']],
  ['selectordinal', ['ordinal', 'number']],
]);

/** Whether a choice can do without its value. */
export function hasDefault({ type, branches }: ChoiceSyntax): boolean {
  return type === 'select' && branches.some(({ selector }) => selector === 'undefined');
}

/** Lists the values, tags and other parts of a message. Throws if it does not parse. */
export function describeMessage(source: string): MessageDescription {
  const description: MessageDescription = {
    values: new Map(),
    tags: new Set(),
    texts: [],
    arguments: [],
    choices: [],
  };

  function use({ name, type }: ArgumentSyntax | ChoiceSyntax, isOptional = false): void {
    const value: ValueDescription = description.values.get(name) ?? {
      uses: new Set(),
      optional: true,
      isShown: false,
    };
    description.values.set(name, value);
    const [how, needed] = USES.get(type) ?? ['text'];
    value.uses.add(how);
    // A select takes a number too.
    if (needed && (value.type ?? 'select') === 'select') value.type = needed;
    value.optional &&= isOptional;
  }

  function show(name: string, variant: string | undefined): void {
    const value = description.values.get(name) as ValueDescription;
    const isShownAlways = !variant || (value.isShown && !value.onlyIn);
    value.onlyIn = isShownAlways ? undefined : [...(value.onlyIn ?? []), variant];
    value.isShown = true;
  }

  function visitChoice(choice: ChoiceSyntax, place: Place): void {
    const isOptional = hasDefault(choice);
    description.choices.push(choice);
    use(choice, place.isAvoidable || isOptional);
    for (const { selector, children } of choice.branches) {
      const needsValue = isOptional && selector !== 'undefined';
      visit(children, {
        count: choice.name,
        isAvoidable: place.isAvoidable || needsValue,
        variant: needsValue && selector !== 'other' ? `${choice.name}=${selector}` : place.variant,
      });
    }
  }

  function visit(nodes: Syntax[], place: Place): void {
    for (const node of nodes) {
      if (node.kind === 'text') description.texts.push(node);
      else if (node.kind === 'count') show(place.count as string, place.variant);
      else if (node.kind === 'choice') visitChoice(node, place);
      else if (node.kind === 'tag') {
        description.tags.add(node.name);
        visit(node.children, place);
      } else {
        description.arguments.push(node);
        use(node, place.isAvoidable);
        show(node.name, place.variant);
      }
    }
  }

  visit(parseSyntax(source), {});
  return description;
}
