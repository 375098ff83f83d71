import { type AnySchema, listKeys, type Namespace, type SchemaOf } from '@glossa/core';
import type { ReactNode } from 'react';
import { useTranslations } from './hooks.ts';
import type { RenderProps } from './message.ts';
import type { ReactTranslator } from './translator.ts';

/** One message of a group, as an `<option>` needs it. */
export interface EnumOption<Value extends string = string> {
  value: Value;
  label: string;
}

type Render<Key extends string> = (text: string, options: EnumOption<Key>[]) => ReactNode;

type KeyOf<Name> = keyof SchemaOf<Name> & string;

/** A key, or the number or boolean that spells it, as the members of a TypeScript enum do. */
type ValueFor<Key> = Key | (Key extends `${infer Value extends number | boolean}` ? Value : never);

interface UntypedProps {
  namespace: Namespace;
  value?: string | number | boolean | null;
  values?: object;
  children?: Render<string>;
}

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
    value?: (string extends KeyOf<Name> ? UntypedProps['value'] : ValueFor<KeyOf<Name>>) | null;
  } & RenderProps<MergedSpec<SchemaOf<Name>[KeyOf<Name>]>, Render<KeyOf<Name>>>,
): ReactNode;
export function EnumMessage(props: object): ReactNode {
  const { namespace, value, values, children } = props as UntypedProps;
  const t = useTranslations(namespace) as ReactTranslator<AnySchema>;
  const key = `${value ?? ''}`;
  if (!children) return key ? t.rich(key, values) : null;
  const options = listKeys(t).map((each) => ({ value: each, label: t(each, values) }));
  return children(key && t(key, values), options);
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
