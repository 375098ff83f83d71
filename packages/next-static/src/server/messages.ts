import type { Namespace } from '@glossa/core';
import { renderEnumMessage, renderMessage } from '@glossa/react/internal';
import type { ReactNode } from 'react';
import { useTranslations } from './hooks.ts';

// @glossa/react's components are client components, which a render prop could not reach.

export function Message(props: { namespace?: Namespace }): ReactNode {
  return renderMessage(useTranslations(props.namespace) as never, props as never);
}

export function EnumMessage(props: { namespace: Namespace }): ReactNode {
  return renderEnumMessage(useTranslations(props.namespace) as never, props as never);
}
