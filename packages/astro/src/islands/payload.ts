import type { Message, TranslatorOptions } from '@glossa/core';

/** Marks the script elements that hold messages. */
export const SCRIPT_ATTRIBUTE = 'data-glossa';

/** What such a script holds. Only a page's first has the settings. */
export interface Payload extends Partial<Omit<TranslatorOptions, 'messages' | 'fallbacks'>> {
  locale: string;
  /**
   * By the locale that they are written in, then by full key. `null` is a message of an earlier
   * script, repeated to give it its place in a group.
   */
  messages: Record<string, Record<string, Message | null>>;
  /** The keys of the groups that the island lists, so that their order matters. */
  listed?: string[] | undefined;
}

export function writeScript(payload: Payload, attributes = ''): string {
  // With no `<` in it, nothing can close the element or open a comment.
  const json = JSON.stringify(payload).replaceAll('<', '\\u003c');
  return `<script type="application/json" ${SCRIPT_ATTRIBUTE}${attributes}>${json}</script>`;
}
