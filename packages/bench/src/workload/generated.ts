import { createSamples, type Samples } from './samples.ts';
import { type Call, type Catalog, toPage, type Values, type Workload } from './workload.ts';

const KEYS_PER_KIND = 1000;
const CALLS_PER_KEY = 4;
const COMPONENTS = 1000;
const ITEMS = '{count, plural, one {# item} other {# items}}';

interface Kind {
  /** The start of the message. Each key ends it differently. */
  source: string;
  values?(samples: Samples): Values;
  /** How many of a page's 100 messages are of this kind. */
  perPage: number;
}

/** `count` and `context` are the names that i18next needs for a plural and a select. */
export const KINDS = {
  plain: { source: 'Your changes have been saved', perPage: 60 },
  variables: {
    source: 'Hello {name}, {sender} mentioned you',
    values: ({ name }) => ({ name: name(), sender: name() }),
    perPage: 20,
  },
  plural: { source: `You have ${ITEMS}`, values: ({ count }) => ({ count: count() }), perPage: 10 },
  select: {
    source: `{context, select, female {She added ${ITEMS}} male {He added ${ITEMS}} other {They added ${ITEMS}}}`,
    values: ({ pick, count }) => ({ context: pick(['female', 'male', 'other']), count: count() }),
    perPage: 4,
  },
  currency: {
    source: 'You spent {amount, number, ::currency/EUR}',
    values: ({ amount }) => ({ amount: amount() }),
    perPage: 3,
  },
  date: {
    source: 'Last changed on {day, date, ::yMMMd}',
    values: ({ day }) => ({ day: day() }),
    perPage: 3,
  },
  rich: {
    source: 'Hello <b>{name}</b>, please read <a>the terms</a>',
    values: ({ name }) => ({ name: name() }),
    perPage: 0,
  },
} satisfies Record<string, Kind>;

export type KindName = keyof typeof KINDS;

const KIND_NAMES = Object.keys(KINDS) as KindName[];

/** `count` messages of each kind. Keys have no dots, which spares the peers splitting them. */
export function generateMessages(count: number): Record<string, string> {
  return Object.fromEntries(
    KIND_NAMES.flatMap((kind) =>
      Array.from({ length: count }, (_, index) => [
        `${kind}_${index}`,
        `${KINDS[kind].source} in list ${index}.`,
      ]),
    ),
  );
}

/** Calls that rotate through the keys of one kind, with other values each time. */
export function generateCalls(kind: KindName, count = KEYS_PER_KIND * CALLS_PER_KEY): Call[] {
  const samples = createSamples();
  const { values }: Kind = KINDS[kind];
  return Array.from({ length: count }, (_, index) => ({
    key: `${kind}_${index % KEYS_PER_KIND}`,
    values: values?.(samples),
  }));
}

const catalog: Catalog = {
  name: 'generated',
  locale: 'en',
  messages: generateMessages(KEYS_PER_KIND),
  generated: true,
};

export function generatedWorkload(
  name: string,
  kind: KindName,
  output: Workload['output'] = 'text',
): Workload {
  return { name, catalog, output, calls: generateCalls(kind) };
}

/** 100 messages of mixed kinds. */
export function generatedPage(name: string): Workload {
  const calls = KIND_NAMES.flatMap((kind) => generateCalls(kind, KINDS[kind].perPage));
  return toPage(name, catalog, calls);
}

/** One call, which gives a list of 1,000 rows. Each shows the same three messages, with its own values. */
export function generatedComponents(name: string, tags: 1 | 2): Workload {
  const samples = createSamples();
  const rows = Array.from({ length: COMPONENTS }, () => ({
    name: samples.name(),
    count: samples.count(),
  }));
  const rich = tags === 1 ? 'Hello {name}, please read <a>the terms</a>' : KINDS.rich.source;
  const messages = { plain: 'Saved', plural: ITEMS, rich };
  return {
    name,
    catalog: { name: `rows-${tags}`, locale: 'en', messages, generated: false },
    output: 'page',
    calls: [{ key: 'page', values: { rows } }],
  };
}
