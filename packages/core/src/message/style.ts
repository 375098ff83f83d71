import { parseDateSkeleton } from './date-skeleton.ts';
import { intl } from './intl.ts';
import { AUTO, DATE, FORMAT, NUMBER } from './nodes.ts';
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
 * `undefined` if the style is neither a name nor a skeleton that Intl can express.
 */
export const parseStyle = (type: string, style: string): unknown[] | undefined => {
  if (type === 'format') return [FORMAT, 0, style];
  if (type === 'auto') return [AUTO, {}];
  if (!/^(number|date|time)$/.test(type)) return [];
  const isDate = type !== 'number';
  const skeleton = BUILT_IN_STYLES[type + style] ?? style.match(/^::\s*(.+)/s)?.[1];
  const options = skeleton && (isDate ? parseDateSkeleton : parseNumberSkeleton)(skeleton);
  // Any other style must be a name, for the app's `formats` to have.
  if (!options && /[^\w-]/.test(style)) return;
  try {
    // Intl knows best which currencies, units and widths it has.
    intl(isDate ? 'DateTimeFormat' : 'NumberFormat', 'en', options as object | undefined);
    return [isDate ? DATE : NUMBER, options ?? (style ? 0 : {}), style];
  } catch {}
};
