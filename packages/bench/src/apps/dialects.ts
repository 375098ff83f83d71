import { type App, type Message, type Namespace, type Page, VALUES } from './content.ts';

/** How a component shows messages with one library. The markup suits JSX, Svelte and Astro. */
export interface Dialect {
  imports: string;
  /** The statement that gives a component the messages of a namespace. */
  declare(namespace: string): string;
  show(message: Message, namespace: string): string;
}

const valuesOf = ({ value }: Message): string => (value ? `{ ${value} }` : '');

/** English, written where it is shown. */
export const inline: Dialect = {
  imports: '',
  declare: () => '',
  show({ text, one }) {
    if (!one) return text.en as string;
    return `${one.en}{count === 1 ? '' : 's'}`;
  },
};

/** `t('key', values)`, from a function of this name in this module. */
export const translator = (name: string, module: string): Dialect => ({
  imports: `import { ${name} } from '${module}';`,
  declare: (namespace) => `const t = ${name}('${namespace}');`,
  show: (message) => `{t('${message.key}', ${valuesOf(message)})}`,
});

export const i18next = (catalog: 'whole' | 'split'): Dialect => ({
  ...translator('useTranslation', 'react-i18next'),
  declare: (namespace) =>
    catalog === 'split'
      ? `const { t } = useTranslation('${namespace}');`
      : `const { t } = useTranslation('translation', { keyPrefix: '${namespace}' });`,
});

/** `source` is the way from the component to `src`. */
export const paraglide = (source: string): Dialect => ({
  imports: `import { m } from '${source}/paraglide/messages.js';`,
  declare: () => '',
  show: (message, namespace) =>
    `{m.${namespace}_${message.key.toLowerCase()}(${valuesOf(message)})}`,
});

export const intlayer: Dialect = {
  imports: "import { useIntlayer } from 'react-intlayer';",
  declare: (namespace) => `const content = useIntlayer('${namespace}');`,
  show: (message) => `{content.${message.key}${message.value ? `(${valuesOf(message)})` : ''}}`,
};

export const DECLARE_VALUES = `const { name, count } = ${JSON.stringify(VALUES)};`;

/** Tells the visitor's script that a page's code has run. */
export const markReady = (page: string): string => `document.body.dataset.page = '${page}';`;

export const paragraphs = (dialect: Dialect, { name, messages }: Namespace): string =>
  messages.map((message) => `<p>${dialect.show(message, name)}</p>`).join('\n');

/** The navigation, given how a link is written. */
export function navigation(
  dialect: Dialect,
  { nav, pages }: App,
  link: (page: Page, label: string) => string,
): string {
  const links = pages.map((page, index) =>
    link(page, dialect.show(nav.messages[index] as Message, nav.name)),
  );
  return `<nav>${links.join('\n')}</nav>`;
}

/** A React component that runs in the browser. Its values are state, so no build can fold them in. */
export const reactComponent = (dialect: Dialect, namespace: Namespace): string =>
  `import { useEffect, useState } from 'react';
${dialect.imports}
export default function Content() {
  ${dialect.declare(namespace.name)}
  const [{ name, count }] = useState(${JSON.stringify(VALUES)});
  useEffect(() => { ${markReady(namespace.name)} });
  return <section>${paragraphs(dialect, namespace)}</section>;
}`;
