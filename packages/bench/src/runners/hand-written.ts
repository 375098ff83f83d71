import type { KindName } from '../workload/generated.ts';
import { type ReadyFormatters, readyFormatters } from './ready-formatters.ts';
import type { Setup } from './runner.ts';

interface Values {
  name: string;
  sender: string;
  context: string;
  count: number;
  amount: number;
  day: Date;
  a(children: unknown[]): unknown;
  b(children: unknown[]): unknown;
}

type Message = (values: Values, intl: ReadyFormatters) => unknown;

const EURO = { currency: 'EUR' };

const items = (count: number, intl: ReadyFormatters): string =>
  intl.getNumberFormat().format(count) + (count === 1 ? ' item' : ' items');

const subject = (context: string): string =>
  context === 'female' ? 'She added ' : context === 'male' ? 'He added ' : 'They added ';

/** The generated messages as one would write them for English alone, given how each ends. */
const WRITERS: Record<KindName, (end: string) => Message> = {
  plain(end) {
    const text = `Your changes have been saved${end}`;
    return () => text;
  },
  variables(end) {
    const rest = ` mentioned you${end}`;
    return ({ name, sender }) => `Hello ${name}, ${sender}${rest}`;
  },
  plural: (end) => (values, intl) => `You have ${items(values.count, intl)}${end}`,
  select: (end) => (values, intl) => subject(values.context) + items(values.count, intl) + end,
  currency: (end) => (values, intl) =>
    `You spent ${intl.getNumberFormat('en', EURO).format(values.amount)}${end}`,
  date: (end) => (values, intl) =>
    `Last changed on ${intl.getDateTimeFormat().format(values.day)}${end}`,
  rich:
    (end) =>
    ({ name, a, b }) => ['Hello ', b([name]), ', please read ', a(['the terms']), end],
};

export function bind(_: unknown, key: string): Message {
  const [kind, index] = key.split('_');
  return WRITERS[kind as KindName](` in list ${index}.`);
}

export const text: Setup<unknown, Message> = (_, locale) => {
  const intl = readyFormatters(locale);
  return () => (message, values) => message(values as never, intl);
};

export { text as react, text as tree };
