import { describeMessage, hasDefault, type MessageDescription } from '@glossa/core/internal';
import { hasSyntax } from '../project/find-broken.ts';

/** The description of most messages, shared so that they cost nothing. */
export const PLAIN: MessageDescription = describeMessage('');

/** Describes a message, at no cost if it is plain text. Throws what the parser throws. */
export function messageShape(source: string): MessageDescription {
  return hasSyntax(source) ? describeMessage(source) : PLAIN;
}

/** Whether a message reads well without a value: it only chooses by it, and has a default. */
export function isDispensable(name: string, { values, choices }: MessageDescription): boolean {
  return !values.get(name)?.isShown && choices.every((one) => one.name !== name || hasDefault(one));
}
