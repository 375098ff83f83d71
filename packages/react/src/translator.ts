import {
  type BaseTranslator,
  type CatalogNamespace,
  type CatalogSchema,
  createTranslator,
  type KeyAt,
  type KeyOf,
  type Messages,
  type RenderArguments,
  type RichOutput,
  renderSegments,
  type SchemaOf,
  type SpecAt,
  type TranslatorOptions,
  translatorsByLocale,
} from '@glossa/core';
import type { ReactNode } from 'react';
import * as React from 'react';

/** A translator whose `rich` gives React nodes. It can be destructured: `{ t, locale, messages }`. */
export interface ReactTranslator<Schema = SchemaOf> extends BaseTranslator<Schema> {
  /** The message as React nodes. Values may be elements, and each tag has a function. */
  rich<Key extends KeyOf<Schema>>(
    key: KeyAt<Schema, Key>,
    ...values: RenderArguments<SpecAt<Schema, Key>, (chunks: ReactNode) => ReactNode, ReactNode>
  ): ReactNode;
  readonly t: ReactTranslator<Schema>;
  readonly messages: Messages;
}

/** Set by the build: React Native gets a copy of its own, since it has no `<br>`. */
declare const REACT_NATIVE: boolean;

const output: RichOutput<ReactNode> = {
  // React refuses an object that is not its own or a list, such as a Date.
  leaf: (value) =>
    typeof value === 'string' ||
    (value as { $$typeof?: symbol }).$$typeof ||
    (value as unknown[]).map
      ? (value as ReactNode)
      : String(value),
  // Children given one by one need no keys. A lone string stays a string.
  join: (parts) =>
    parts.length < 2 ? parts[0] : React.createElement(React.Fragment, null, ...parts),
  br: () => (REACT_NATIVE ? '\n' : React.createElement('br')),
};

type CreateReactTranslator = <
  const Catalog extends Messages,
  const Name extends CatalogNamespace<Catalog> | undefined = undefined,
>(
  options: Omit<TranslatorOptions, 'messages' | 'namespace'> & {
    messages: Catalog;
    namespace?: Name;
  },
) => ReactTranslator<CatalogSchema<Catalog, Name>>;

/** Like `createTranslator`, with `t.rich` giving React nodes. It needs no provider. */
export const createReactTranslator = ((options: TranslatorOptions): unknown => {
  const t = createTranslator(options);
  const { rich } = t;
  return Object.assign(t, {
    t,
    messages: options.messages,
    rich: (key: string, values?: object, renderers?: object) =>
      renderSegments(rich(key, values), output, values, renderers),
  });
}) as CreateReactTranslator;

/** Makes `(locale, namespace?) => t` for code outside a provider. Missing messages fall back. */
export function createGetTranslations<
  const Catalogs extends Record<string, Messages>,
  const Default extends keyof Catalogs & string,
>(
  messagesByLocale: Catalogs,
  defaultLocale: Default,
  options?: Parameters<typeof translatorsByLocale>[3],
): <const Name extends CatalogNamespace<Catalogs[Default]> | undefined = undefined>(
  locale: string | null | undefined,
  namespace?: Name,
) => ReactTranslator<CatalogSchema<Catalogs[Default], Name>> {
  return translatorsByLocale(
    createReactTranslator,
    messagesByLocale,
    defaultLocale,
    options,
  ) as never;
}
