import type { Message, PrecompiledMessage } from '@glossa/core';
import { mapHtml } from '../request/map-html.ts';
import { type Payload, SCRIPT_ATTRIBUTE, writeScript } from './payload.ts';

const SCRIPT = new RegExp(
  `<script type="application/json" ${SCRIPT_ATTRIBUTE}>([^<]*)</script>`,
  'g',
);

const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
const encoder = new TextEncoder();

const hasSource = (message: Message | null | undefined): boolean =>
  (message as PrecompiledMessage | undefined)?.source !== undefined;

/** Makes a function that takes out of each piece of a page the messages that earlier pieces had. */
export function createDeduplicator(): (html: string) => string {
  const scripts = new Set<string>();
  const sentByLocale = new Map<string, Map<string, Message | null>>();

  function shorten(json: string): string {
    if (scripts.has(json)) return '';
    scripts.add(json);
    const { locale, messages, listed, ...settings } = JSON.parse(json) as Payload;
    const isFirst = !sentByLocale.has(locale);
    const sent = sentByLocale.get(locale) ?? new Map<string, Message | null>();
    sentByLocale.set(locale, sent);
    const ordered = new Set(listed);

    const groups = Object.entries(messages).flatMap(([language, group]) => {
      const kept = Object.entries(group).flatMap(([key, message]): [string, Message | null][] => {
        // An island that reads a message's source needs more than one that only formats it.
        if (sent.has(key) && (hasSource(sent.get(key)) || !hasSource(message))) {
          return ordered.has(key) ? [[key, null]] : [];
        }
        sent.set(key, message);
        return [[key, message]];
      });
      return kept.length > 0 ? [[language, Object.fromEntries(kept)] as const] : [];
    });
    if (!isFirst && groups.length === 0) return '';
    return writeScript({ locale, ...(isFirst && settings), messages: Object.fromEntries(groups) });
  }

  return (html) => html.replace(SCRIPT, (_script, json) => shorten(json));
}

/**
 * Each island is rendered with all its messages, and the repeats are taken out here, as the page
 * streams by. Only here is the order known: components render concurrently, and may discard what
 * they have rendered. A script that this misses costs some bytes, and never a message.
 */
export function sendMessagesOnce(response: Response): Response {
  return mapHtml(response, () => {
    const deduplicate = createDeduplicator();
    return (chunk) => {
      try {
        const html = decoder.decode(chunk);
        return html.includes(SCRIPT_ATTRIBUTE) ? encoder.encode(deduplicate(html)) : chunk;
      } catch {
        // Another encoding, a chunk cut inside a character, or a script that is not ours.
        return chunk;
      }
    };
  });
}
