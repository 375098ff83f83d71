import {
  COUNT,
  DATE,
  type MessageNode,
  NUMBER,
  ORDINAL,
  parseMessage,
  SELECT,
  TAG,
} from '@glossa/core/internal';
import { hasSyntax } from '../project/find-broken.ts';

/** A `plural`, `selectordinal` or `select`. */
export interface Choice {
  name: string;
  type: 'cardinal' | 'ordinal' | 'select';
  selectors: string[];
  offset: number;
}

/** What a message does with one value. */
export interface ValueUse {
  /** Absent when the value is only printed as it is. */
  type?: 'number' | 'date' | 'select';
  /** Whether it shows in the text, rather than only choosing a branch. */
  isShown: boolean;
  /** Whether the message reads well without it. */
  isOptional: boolean;
  /** Where it shows only in variants, such as i18next's contexts: these, as `name=branch`. */
  onlyIn?: string[];
}

/** What the checks compare between a message and its translations. */
export interface MessageShape {
  values: Map<string, ValueUse>;
  tags: Set<string>;
  choices: Choice[];
  /** Styles that only the config's `formats` can supply. */
  styles: { group: 'number' | 'dateTime'; name: string }[];
  texts: string[];
}

const emptyShape = (): MessageShape => ({
  values: new Map(),
  tags: new Set(),
  choices: [],
  styles: [],
  texts: [],
});

/** The shape of most messages, shared so that they cost nothing. */
export const PLAIN: MessageShape = emptyShape();

function joinVariants(known: ValueUse | undefined, variant?: string): string[] | undefined {
  const isShownAlways = !variant || (known?.isShown && !known.onlyIn);
  return isShownAlways ? undefined : [...(known?.onlyIn ?? []), variant];
}

/** Describes a message. Throws what the parser throws. */
export function messageShape(source: string): MessageShape {
  if (!hasSyntax(source)) return PLAIN;
  const shape = emptyShape();

  let variant: string | undefined;

  const use = (name: string, found: ValueUse): void => {
    const known = shape.values.get(name);
    shape.values.set(name, {
      type: known?.type && known.type !== 'select' ? known.type : (found.type ?? known?.type),
      isShown: found.isShown || Boolean(known?.isShown),
      isOptional: found.isOptional && (known?.isOptional ?? true),
      onlyIn: found.isShown ? joinVariants(known, variant) : known?.onlyIn,
    });
  };

  const visit = (nodes: MessageNode[], count?: string): void => {
    for (const node of nodes) {
      if (typeof node === 'string') {
        shape.texts.push(node);
      } else if (node === COUNT) {
        if (count) use(count, { isShown: true, isOptional: false });
      } else if (node[1] === undefined) {
        use(node[0], { isShown: true, isOptional: false });
      } else if (node[1] === TAG) {
        shape.tags.add(node[0]);
        visit(node[2], count);
      } else if (node[1] === NUMBER || node[1] === DATE) {
        const [name, kind, options, style] = node;
        use(name, { type: kind === NUMBER ? 'number' : 'date', isShown: true, isOptional: false });
        if (style && !options) {
          shape.styles.push({ group: kind === NUMBER ? 'number' : 'dateTime', name: style });
        }
      } else {
        const [name, kind, branches, offset = 0] = node;
        const type = kind === SELECT ? 'select' : kind === ORDINAL ? 'ordinal' : 'cardinal';
        const selectors = Object.keys(branches);
        shape.choices.push({ name, type, selectors, offset });
        const isOptional = kind === SELECT && selectors.includes('undefined');
        use(name, { type: kind === SELECT ? 'select' : 'number', isShown: false, isOptional });
        const outer = variant;
        for (const [selector, branch] of Object.entries(branches)) {
          const isVariant = isOptional && selector !== 'undefined' && selector !== 'other';
          variant = isVariant ? `${name}=${selector}` : outer;
          visit(branch ?? [], kind === SELECT ? count : name);
        }
        variant = outer;
      }
    }
  };

  visit(parseMessage(source));
  return shape;
}
