// A library's declaration files need these names for the groups that it exports.
export type { AnySpec, MessageSpecOf } from '../types/message.ts';
export { colocated } from './colocated.ts';
export { defineMessages } from './define-messages.ts';
export { resolveInlineMessage } from './inline-message.ts';
export { listKeys } from './list-keys.ts';
export { sourceText, type TextTranslator } from './source-text.ts';
export { withDefault } from './with-default.ts';
