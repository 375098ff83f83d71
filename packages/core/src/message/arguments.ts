// What each kind of argument makes of its value. Each throws where the value will not do.

import { createError } from '../error.ts';
import { remember } from '../remember.ts';
import type { Call, PreparedMessage } from './call.ts';
import { type Format, intl } from './intl.ts';
import {
  type Branches,
  type ChoiceNode,
  DATE,
  type MessageNode,
  ORDINAL,
  type StyledNode,
} from './nodes.ts';

/** The value, which must have been given. */
export const required = (value: unknown): unknown => {
  if (value == null) throw createError('missing-value', 'pass a value');
  return value;
};

/** The value, which must be a number or spell one. It is not converted, so no digit is lost. */
export const asNumber = (value: unknown): number => {
  // Either alone takes too much: `'5 kg'` is 5 to the first, and `''` is 0 to the second.
  if (parseFloat(required(value) as string) !== Number(value)) {
    throw Error('pass a number');
  }
  return value as number;
};

/** A `Date`, an ISO string, or milliseconds as a number or text, as Intl takes it. */
export const asDate = (value: unknown): number =>
  (typeof value === 'string' ? Number(value) || new Date(value) : required(value)) as number;

/** The branch of a select. One named `undefined` makes the value optional. */
export const selectBranch = (branches: Branches, value: unknown): MessageNode[] => {
  const selector = (value ?? undefined) as string;
  if (Object.hasOwn(branches, selector)) return branches[selector] as MessageNode[];
  required(value);
  return branches.other;
};

/** The branch of a plural: an exact match of the value, else the category of the count. */
export const pluralBranch = (
  node: ChoiceNode,
  value: number,
  count: number,
  message: PreparedMessage,
): MessageNode[] => {
  const branches = node[2];
  const type = node[1] === ORDINAL ? 'ordinal' : 'cardinal';
  message.number ??= intl('NumberFormat', message.locale);
  message[type] ??= intl('PluralRules', message.locale, { type });
  return branches[value] ?? branches[message[type](count)] ?? branches.other;
};

/** A style among the app's `formats` wins over the built-in one of its name. */
const createFormat = ([, kind, builtIn, style]: StyledNode, call: Call): Format => {
  const options =
    call.options.formats?.[kind === DATE ? 'dateTime' : 'number']?.[style as string] ?? builtIn;
  if (!options) throw createError('missing-format', `add ${style} to formats`);
  return intl(kind === DATE ? 'DateTimeFormat' : 'NumberFormat', call.message.locale, {
    timeZone: call.options.timeZone,
    ...options,
  });
};

/** Each message has nodes of its own, so a node stands for one locale and one set of formats. */
const formats = new WeakMap<StyledNode, Format>();

/** The text of a number, a date or a named format. The app's `formatters` come first. */
export const formatStyled = (node: StyledNode, value: unknown, call: Call): string =>
  call.options.formatters?.(value, node as never, call as never) ??
  remember(formats, node, () => createFormat(node, call))(
    (node[1] === DATE ? asDate : asNumber)(value),
  );
