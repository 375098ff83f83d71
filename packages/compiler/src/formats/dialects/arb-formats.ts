import { intlArgument, type MessagePart, parseMessage } from '@glossa/core/internal';

/** What an ARB file says of one value. */
export interface Placeholder {
  type?: string;
  format?: string;
  isCustomDateFormat?: string;
  optionalParameters?: {
    decimalDigits?: string;
    name?: string;
    symbol?: string;
    customPattern?: string;
  };
}

interface Format {
  part?: MessagePart;
  /** How the text will differ from Flutter's. */
  loss?: string;
}

const COMPACT = { notation: 'compact', maximumSignificantDigits: '3' };
const NUMBER_FORMATS = new Map(
  Object.entries<Record<string, string>>({
    decimalPattern: {},
    decimalPatternDigits: {},
    percentPattern: { style: 'percent' },
    decimalPercentPattern: { style: 'percent' },
    scientificPattern: { notation: 'scientific', maximumFractionDigits: '0' },
    compact: COMPACT,
    compactLong: { ...COMPACT, compactDisplay: 'long' },
    currency: {},
    simpleCurrency: {},
    compactCurrency: COMPACT,
    compactSimpleCurrency: COMPACT,
  }),
);

/** The ICU argument for a placeholder's `format`, which names a constructor of Dart's intl. */
export function placeholderFormat(name: string, placeholder: Placeholder, locale: string): Format {
  const { type, format } = placeholder;
  if (typeof format !== 'string') return {};
  try {
    return type === 'DateTime'
      ? dateFormat(name, format, placeholder)
      : numberFormat(name, format, placeholder, locale);
  } catch {
    return {
      loss: `the format "${format}" of {${name}} has no ICU equivalent; pass the value ready formatted`,
    };
  }
}

function numberFormat(
  name: string,
  format: string,
  placeholder: Placeholder,
  locale: string,
): Format {
  const base = NUMBER_FORMATS.get(format);
  if (!base) throw new RangeError(format);
  const {
    decimalDigits,
    name: currency,
    symbol,
    customPattern,
  } = placeholder.optionalParameters ?? {};
  const isMoney = /currency/i.test(format);
  const digits = base.notation
    ? undefined
    : (decimalDigits ?? (isMoney ? digitsOf(currency) : undefined));
  const options = {
    ...base,
    ...(digits && { minimumFractionDigits: digits, maximumFractionDigits: digits }),
  };
  const argument = (more = {}): MessagePart =>
    intlArgument(name, 'number', new Map(Object.entries({ ...options, ...more })));
  const loss =
    customPattern && `the customPattern of {${name}} is not applied; the locale's own pattern is`;
  if (!isMoney) return { part: argument(), loss };
  if (symbol !== undefined) return { part: withSymbol(argument(), symbol, locale), loss };
  if (!currency) {
    const cause = `Flutter takes the currency of {${name}} from the locale, which Intl cannot; name it in optionalParameters`;
    return { part: argument(), loss: cause };
  }
  if (!/simple/i.test(format)) return { part: withSymbol(argument(), currency, locale), loss };
  return { part: argument({ style: 'currency', currency, currencyDisplay: 'narrowSymbol' }), loss };
}

function digitsOf(currency = 'USD'): string {
  const format = new Intl.NumberFormat('en', {
    style: 'currency',
    currency: /^[a-z]{3}$/i.test(currency) ? currency : 'USD',
  });
  return String(format.resolvedOptions().maximumFractionDigits);
}

/** Puts a symbol of the file's own where the locale has its currency's. */
function withSymbol(amount: MessagePart, symbol: string, locale: string): MessagePart {
  const options = {
    style: 'currency',
    currency: 'EUR',
    currencyDisplay: 'narrowSymbol',
    maximumFractionDigits: 0,
  } as const;
  return new Intl.NumberFormat(locale, options)
    .formatToParts(1)
    .map(({ type, value }) => (type === 'currency' ? symbol : type === 'integer' ? amount : value));
}

function dateFormat(name: string, format: string, { isCustomDateFormat }: Placeholder): Format {
  const isCustom = isCustomDateFormat === 'true';
  const fields = (text: string): string =>
    text.replace(/'[^']*'|[^A-Za-z]|a/g, '').replaceAll('L', 'M');
  // `yMd+jm` is two formats with a space between.
  const styles = (isCustom ? [format] : format.split('+')).map((text) => `::${fields(text)}`);
  for (const style of styles) parseMessage(`{a, date, ${style}}`);
  return {
    part: styles.flatMap((style, index) => [index > 0 ? ' ' : '', { name, type: 'date', style }]),
    loss: isCustom
      ? `{${name}} shows the fields of "${format}", but in the locale's own order and punctuation`
      : undefined,
  };
}
