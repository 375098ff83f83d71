import type {
  KeyOf,
  MessageTags,
  MessageValues,
  Namespace,
  RenderArguments,
  SchemaOf,
  SpecAt,
} from '@glossa/core';
import type { ReactNode } from 'react';
import { useTranslations } from './hooks.ts';
import { type MessageProps, renderMessage } from './render-message.ts';
import type { TagRenderer } from './translator.ts';

type ValuesProp<Arguments extends unknown[]> = [] extends Arguments
  ? { values?: Arguments[0] }
  : { values: Arguments[0] };

/** The first of the two ways to give renderers: among the values. */
type Together<Spec> = Exclude<RenderArguments<Spec, TagRenderer, ReactNode>, [unknown, unknown]>;

/** A message's `values`, and its render prop. That gets plain text, so tags need no renderers. */
export type RenderProps<Spec, Render> =
  | (ValuesProp<Together<Spec>> & { children?: undefined })
  | (ValuesProp<Together<Omit<Spec, 'tags'> & { tags: never }>> & { children: Render });

type RenderText = (text: string) => ReactNode;

/**
 * Shows a message. `defaultMessage` is its text where no catalog has `id`, and without `id` it is
 * also the key. A function as the child gets the message as a string, for an attribute.
 *
 * @example
 * <Message id="search" defaultMessage="Search">{(text) => <input placeholder={text} />}</Message>
 */
export function Message<const Text extends string>(
  props: {
    id?: string;
    defaultMessage: Text;
    namespace?: Namespace | (string & {});
    /** The language of `defaultMessage`. By default the default locale, else `en`. */
    sourceLocale?: string;
  } & RenderProps<{ values: MessageValues<Text>; tags: MessageTags<Text> }, RenderText>,
): ReactNode;
export function Message<
  const Key extends KeyOf<SchemaOf<Name>>,
  const Name extends Namespace | undefined = undefined,
>(
  props: { id: Key; defaultMessage?: undefined; namespace?: Name } & RenderProps<
    SpecAt<SchemaOf<Name>, Key>,
    RenderText
  >,
): ReactNode;
export function Message(props: object): ReactNode {
  return renderMessage(useTranslations((props as MessageProps).namespace), props);
}
