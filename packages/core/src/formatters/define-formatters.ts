import { lookup } from '../catalog/lookup.ts';
import { createError } from '../error.ts';
import { required } from '../message/arguments.ts';
import type { Call } from '../message/call.ts';
import { DATE, FORMAT, type StyledNode } from '../message/nodes.ts';
import { segmentOutput } from '../message/render-segments.ts';
import { remember } from '../remember.ts';
import { createRichTranslator } from '../translator/create-translator.ts';
import type { Formatters, TranslatorOptions } from '../types/options.ts';
import type { BaseTranslator } from '../types/translator.ts';
import { INTL_FORMATTERS, type IntlFormatter, optionsAmong } from './intl-formatters.ts';
import { type FormatStep, parseFormat } from './parse-format.ts';

/**
 * Formats the value of `{size, format, name}`. `options` holds those that the message gives, and
 * over them the values of the call. `t` is the root translator.
 */
export type NamedFormatter = (
  // biome-ignore lint/suspicious/noExplicitAny: only its author knows what a formatter is given.
  value: any,
  locale: string,
  // biome-ignore lint/suspicious/noExplicitAny: as above.
  options: Record<string, any>,
  t: BaseTranslator,
) => string;

/**
 * Makes the `formatters` option, from the app's own and those that i18next has built in. With it,
 * `{n, number}` and `{d, date}` also take Intl's options among their values, as in i18next.
 *
 * @example
 * export default defineFormatters({ bytes: (value, locale) => prettyBytes(value, { locale }) });
 */
export function defineFormatters(
  named: Readonly<Record<string, NamedFormatter>> | Formatters = {},
): Formatters {
  if (typeof named === 'function') return named;
  const own = new Map(Object.entries(named).map(([name, format]) => [name.toLowerCase(), format]));
  const chains = new Map<string, FormatStep[]>();
  const roots = new WeakMap<TranslatorOptions, BaseTranslator>();

  /** `undefined` where a number or date needs nothing but its own style. */
  function apply(step: FormatStep, value: unknown, node: StyledNode, call: Call): unknown {
    const { options, values = {} } = call;
    const forValue = lookup(lookup(values, 'formatParams'), node[0]) as Record<string, string>;
    const locale = forValue?.locale ?? forValue?.lng ?? call.message.locale;
    const written = { ...(options.timeZone && { timeZone: options.timeZone }), ...step.options };

    const format = own.get(step.name);
    if (format) {
      const t = remember(roots, options, () =>
        createRichTranslator({ ...options, namespace: undefined }, segmentOutput),
      );
      return format(value, locale, { ...written, ...values, ...forValue }, t) ?? '';
    }

    const builtIn = lookup(INTL_FORMATTERS, step.name) as IntlFormatter | undefined;
    if (!builtIn?.format) {
      throw createError('missing-format', `add ${step.name} to defineFormatters()`);
    }
    // The value itself may have the name of an option, as `{currency, number}` has.
    const given = optionsAmong({ ...values, [node[0]]: undefined, ...forValue }, builtIn);
    if (node[1] !== FORMAT && !forValue && Object.keys(given).length === 0) return undefined;
    return builtIn.format(value, locale, written, given);
  }

  function formatArgument(value: unknown, node: StyledNode, call: Call): string | undefined {
    required(value);
    if (node[1] === FORMAT) {
      const chain = remember(chains, node[3], () => parseFormat(node[3]));
      return String(chain.reduce((result, step) => apply(step, result, node, call), value));
    }
    const [, kind, builtIn, style] = node;
    const group = call.options.formats?.[kind === DATE ? 'dateTime' : 'number'];
    const options = (style && lookup(group, style)) || builtIn;
    if (!options) return undefined;
    const step = { name: kind === DATE ? 'datetime' : 'number', options } as FormatStep;
    return apply(step, value, node, call)?.toString();
  }

  return formatArgument as Formatters;
}
