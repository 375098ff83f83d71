/** One formatter to apply, with the options that the message gives it. */
export interface FormatStep {
  /** In lower case: as in i18next, its case does not matter. */
  name: string;
  options: Record<string, unknown>;
}

const STEP = /([^,()]+)(?:\(([^()]*)\))?/g;

/** The option that a lone word stands for, as in `currency(EUR)`. */
const MAIN_OPTIONS = new Map([
  ['currency', 'currency'],
  ['relativetime', 'range'],
]);

function readValue(text: string): unknown {
  const value = text.trim().replace(/^'+|'+$/g, '');
  if (value === 'true' || value === 'false') return value === 'true';
  return value.trim() === '' || Number.isNaN(Number(value)) ? value : Number(value);
}

function readOption(option: string, formatter: string): [string, unknown] {
  const [name = '', ...value] = option.split(':');
  const main = value.length === 0 && MAIN_OPTIONS.get(formatter);
  return main ? [main, name.trim()] : [name.trim(), readValue(value.join(':'))];
}

/** Reads i18next's notation for formats: `bytes(binary: true; digits: 1), uppercase`. */
export function parseFormat(text: string): FormatStep[] {
  const steps = Array.from(text.matchAll(STEP), ([, written = '', list = '']) => {
    const name = written.trim().toLowerCase();
    const options = list.split(';').filter((option) => option.trim());
    return { name, options: Object.fromEntries(options.map((option) => readOption(option, name))) };
  });
  return steps.filter(({ name }) => name);
}
