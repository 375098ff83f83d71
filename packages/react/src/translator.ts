import {
  type BaseTranslator,
  type CatalogNamespace,
  type CatalogSchema,
  createRichTranslator,
  type KeyAt,
  type KeyOf,
  type Messages,
  type Namespace,
  type RenderArguments,
  type RichOutput,
  type SchemaOf,
  type SpecAt,
  type TranslatorOptions,
  translatorsByLocale,
} from '@glossa/core';
import type { TextAt } from '@glossa/core/internal';
import type { ReactElement, ReactNode } from 'react';
import * as React from 'react';
import { jsxs } from 'react/jsx-runtime';

/** What renders a tag: a function of its content, or an element to put the content in. */
export type TagRenderer = ((chunks: ReactNode) => ReactNode) | ReactElement;

/** A translator whose `rich` gives React nodes. It can be destructured: `{ t, locale, messages }`. */
export interface ReactTranslator<Schema = SchemaOf> extends BaseTranslator<Schema> {
  /** The message as React nodes. Values may be elements, and each tag has a function or an element. */
  rich<Key extends KeyOf<Schema>, _Text = TextAt<Schema, Key>>(
    key: KeyAt<Schema, Key>,
    ...values: RenderArguments<SpecAt<Schema, Key>, TagRenderer, ReactNode>
  ): ReactNode;
  readonly t: ReactTranslator<Schema>;
  readonly messages: Messages;
}

/** The type of `t`, at the root or in a namespace: for a function or a prop that is given one. */
export type TFunction<Name extends Namespace | undefined = undefined> = ReactTranslator<
  SchemaOf<Name>
>;

/** Set by the build: React Native gets a copy of its own, since it has no `<br>`. */
declare const REACT_NATIVE: boolean;

/** React marks what it can render, such as elements and portals. Only an element has props. */
type MaybeElement = { $$typeof?: true; props?: true } | undefined;

const output: RichOutput<ReactNode> = {
  leaf: (text) => text as string,
  // Children that are marked as static need no keys. A lone string stays a string.
  join: (children) => (children.length < 2 ? children[0] : jsxs(React.Fragment, { children })),
  br: () => (REACT_NATIVE ? '\n' : React.createElement('br')),
  // `false` and `null` render nothing, as in JSX. React refuses an object such as a Date.
  embed: (value) =>
    value === false || value === null
      ? []
      : ((value as MaybeElement)?.$$typeof || (value as unknown[])?.map) && (value as ReactNode),
  // An empty tag leaves the element the children that it has.
  wrap: (given, content) =>
    (given as MaybeElement)?.props &&
    (content ? React.cloneElement(given as ReactElement, {}, content) : (given as ReactElement)),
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
  const t = createRichTranslator(options, output);
  return Object.assign(t, { t, messages: options.messages });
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
