export interface ReadyFormatters {
  getNumberFormat(locale?: unknown, options?: { currency?: string }): Intl.NumberFormat;
  getDateTimeFormat(): Intl.DateTimeFormat;
  getPluralRules(): Intl.PluralRules;
}

/**
 * The four Intl objects that the workloads need, each made on first use. Finding one takes no cache
 * key, so this is faster than any cache that a real app could have.
 */
export function readyFormatters(locale: string): ReadyFormatters {
  let number: Intl.NumberFormat | undefined;
  let currency: Intl.NumberFormat | undefined;
  let date: Intl.DateTimeFormat | undefined;
  let plural: Intl.PluralRules | undefined;
  return {
    getNumberFormat(_, options) {
      if (options?.currency) {
        currency ??= new Intl.NumberFormat(locale, { style: 'currency', currency: 'EUR' });
        return currency;
      }
      number ??= new Intl.NumberFormat(locale);
      return number;
    },
    getDateTimeFormat() {
      date ??= new Intl.DateTimeFormat(locale, {
        year: 'numeric',
        month: 'short',
        day: 'numeric',
        timeZone: 'UTC',
      });
      return date;
    },
    getPluralRules() {
      plural ??= new Intl.PluralRules(locale);
      return plural;
    },
  };
}
