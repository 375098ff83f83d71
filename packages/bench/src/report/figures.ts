/** A measurement, to three significant digits. */
export const figure = (value: number): string =>
  value.toLocaleString('en', { maximumSignificantDigits: 3 });

/** An exact count. */
export const whole = (value: number): string => Math.round(value).toLocaleString('en');
