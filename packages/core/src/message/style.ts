import { parseDateSkeleton } from './date-skeleton.ts';
import { intl } from './intl.ts';
import { DATE, NUMBER } from './nodes.ts';
import { parseNumberSkeleton } from './number-skeleton.ts';

/** The skeleton of each built-in type and style. They give what intl-messageformat gives. */
export const BUILT_IN_STYLES: Record<string, string> = {
  numberinteger: '.',
  numberpercent: '%',
  dateshort: 'yyMd',
  datemedium: 'yMMMd',
  datelong: 'yMMMMd',
  datefull: 'yMMMMdEEEE',
  time: 'jms',
  timeshort: 'jm',
  timemedium: 'jms',
  timelong: 'jmsz',
  timefull: 'jmsz',
};

/**
 * What follows the name in the node of `{name, type, style}`; an unknown type is a plain value.
 * Throws if the style is neither a name nor a skeleton that Intl can express.
 */
export const parseStyle = (type: string, style: string): unknown[] => {
  if (!/^(number|date|time)$/.test(type)) return [];
  const isNumber = type === 'number';
  const [, skeleton = BUILT_IN_STYLES[type + style]] = style.match(
    /^[\w-]*$|^::\s*(.+)/s,
  ) as string[];
  const options = skeleton && (isNumber ? parseNumberSkeleton : parseDateSkeleton)(skeleton);
  // Intl knows best which currencies, units and widths it has.
  intl(isNumber ? 'NumberFormat' : 'DateTimeFormat', 'en', options as object | undefined);
  return [isNumber ? NUMBER : DATE, options ?? (style ? 0 : {}), style];
};
