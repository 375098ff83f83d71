import { parseDateSkeleton } from './date-skeleton.ts';
import { intl } from './intl.ts';
import { DATE, NUMBER } from './nodes.ts';
import { parseNumberSkeleton } from './number-skeleton.ts';

/**
 * What follows the name in the node of `{name, type, style}`; an unknown type is a plain value.
 * Throws if Intl cannot express the style.
 */
export const parseStyle = (type: string, style: string): unknown[] => {
  if (!/^(number|date|time)$/.test(type)) return [];
  const isNumber = type === 'number';
  const kind = isNumber ? NUMBER : DATE;

  if (!style) return [kind, type === 'time' ? { timeStyle: 'medium' } : {}];
  if (/^[\w-]+$/.test(style)) {
    const builtIn = isNumber
      ? /^(integer|percent)$/.test(style) && parseNumberSkeleton(style)
      : /^(short|medium|long|full)$/.test(style) && { [`${type}Style`]: style };
    return [kind, builtIn || 0, style];
  }

  const skeleton = (style.match(/^::\s*(.+)/s) as string[])[1] as string;
  const options = (isNumber ? parseNumberSkeleton : parseDateSkeleton)(skeleton);
  // Intl knows best which currencies, units and widths it has.
  intl(isNumber ? 'NumberFormat' : 'DateTimeFormat', 'en', options);
  return [kind, options];
};
