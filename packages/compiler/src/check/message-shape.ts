import {
  describeMessage,
  hasDefault,
  type MessageDescription,
  type ValueDescription,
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
  type?: 'number' | 'date' | 'select' | undefined;
  /** Whether it shows in the text, rather than only choosing a branch. */
  isShown: boolean;
  /** Whether the message reads well without it. */
  isOptional: boolean;
  /** Where it shows only in variants, such as i18next's contexts: these, as `name=branch`. */
  onlyIn?: string[] | undefined;
}

/** What the checks compare between a message and its translations. */
export interface MessageShape {
  values: Map<string, ValueUse>;
  tags: Set<string>;
  choices: Choice[];
  texts: string[];
  description: MessageDescription;
}

const CHOICE_TYPES = { select: 'select', plural: 'cardinal', selectordinal: 'ordinal' } as const;

function typeOf({ uses }: ValueDescription): ValueUse['type'] {
  for (const use of uses) {
    if (use === 'date') return 'date';
    if (use === 'number' || use === 'plural' || use === 'ordinal') return 'number';
  }
  return uses.has('select') ? 'select' : undefined;
}

function toShape(description: MessageDescription): MessageShape {
  const { values, tags, choices, texts } = description;
  const toUse = (name: string, value: ValueDescription): ValueUse => ({
    type: typeOf(value),
    isShown: value.isShown,
    isOptional: !value.isShown && choices.every((one) => one.name !== name || hasDefault(one)),
    onlyIn: value.onlyIn,
  });
  return {
    values: new Map(Array.from(values, ([name, value]) => [name, toUse(name, value)])),
    tags,
    choices: choices.map(({ name, type, branches, offset }) => ({
      name,
      type: CHOICE_TYPES[type],
      selectors: branches.map(({ selector }) => selector.replace('=', '')),
      offset,
    })),
    texts: texts.map(({ text }) => text),
    description,
  };
}

/** The shape of most messages, shared so that they cost nothing. */
export const PLAIN: MessageShape = toShape(describeMessage(''));

/** Describes a message. Throws what the parser throws. */
export function messageShape(source: string): MessageShape {
  return hasSyntax(source) ? toShape(describeMessage(source)) : PLAIN;
}
