import type { Namespace, SchemaOf } from '@glossa/core';
import type { ReactNode } from 'react';
import { useTranslations } from './hooks.ts';
import type { RenderProps } from './message.ts';
import { type EnumMessageProps, type EnumOption, renderEnumMessage } from './render-message.ts';

type Render<Key extends string> = (text: string, options: EnumOption<Key>[]) => ReactNode;

type KeyOf<Name> = keyof SchemaOf<Name> & string;

/** A key, or the number or boolean that spells it, as the members of a TypeScript enum do. */
type ValueFor<Key> = Key | (Key extends `${infer Value extends number | boolean}` ? Value : never);

/**
 * Shows the message of a group that `value` names, and nothing while there is no value. A function
 * as the child gets that text and all the messages of the group.
 *
 * @example
 * <EnumMessage namespace={status} value={order.status} />
 */
export function EnumMessage<const Name extends Namespace>(
  props: {
    namespace: Name;
    value?: (string extends KeyOf<Name> ? EnumMessageProps['value'] : ValueFor<KeyOf<Name>>) | null;
  } & RenderProps<MergedSpec<SchemaOf<Name>[KeyOf<Name>]>, Render<KeyOf<Name>>>,
): ReactNode;
export function EnumMessage(props: object): ReactNode {
  return renderEnumMessage(useTranslations((props as EnumMessageProps).namespace), props);
}

/** The values and tags of all the messages together, since any of them may be shown. */
interface MergedSpec<Spec> {
  values: (Spec extends { values: infer Values } ? (values: Values) => void : never) extends (
    values: infer All,
  ) => void
    ? All
    : never;
  tags: Spec[keyof Spec & 'tags'];
}
