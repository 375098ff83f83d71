import type { TranslationSource, TranslatorOptions } from '@glossa/core';
import { nest } from '@glossa/core/precompile';
import { formatters } from '#formatters';
import { type Payload, SCRIPT_ATTRIBUTE } from './payload.ts';

const listeners = new Set<() => void>();
const read = new WeakSet<Element>();
let received: Payload | undefined;
let options: TranslatorOptions | undefined;
let isFresh = false;

/** Moves a document's scripts to its head, out of the way of `:first-child` and of persisted elements. */
function gather(page: Document): Element[] {
  const scripts = [...page.querySelectorAll(`script[${SCRIPT_ATTRIBUTE}]`)];
  // An island follows each script, so one with nothing after it is still streaming in.
  const complete = scripts.filter(
    (script) => script.parentNode === page.head || script.nextSibling,
  );
  page.head.append(...complete.filter((script) => script.parentNode !== page.head));
  return complete;
}

function receive(payload: Payload): void {
  // Within one locale earlier messages stay, since an island can persist across a navigation.
  const earlier = received?.locale === payload.locale ? received : undefined;
  const messages = { ...earlier?.messages };
  for (const [locale, added] of Object.entries(payload.messages)) {
    const group = new Map(Object.entries(messages[locale] ?? {}));
    for (const [key, message] of Object.entries(added)) {
      const value = message ?? group.get(key) ?? null;
      // Taken out first, it lands in this script's order.
      group.delete(key);
      group.set(key, value);
    }
    messages[locale] = Object.fromEntries(group);
  }
  received = { ...earlier, ...payload, messages };
  options = undefined;
}

function getOptions(): TranslatorOptions | undefined {
  // Scripts arrive with the stream and with server islands. One search serves a whole render.
  if (!isFresh) {
    isFresh = true;
    queueMicrotask(() => {
      isFresh = false;
    });
    for (const script of gather(document)) {
      if (!read.has(script)) receive(JSON.parse(script.textContent));
      read.add(script);
    }
  }
  if (received && !options) {
    const { [received.locale]: own = {}, ...borrowed } = received.messages;
    const fallbacks = Object.entries(borrowed).map(([locale, flat]) => ({
      locale,
      messages: nest(flat),
    }));
    options = { ...received, messages: nest(own), fallbacks, formatters };
  }
  return options;
}

const source: TranslationSource = {
  getOptions,
  subscribe(listener) {
    listeners.add(listener);
    return () => listeners.delete(listener);
  },
};

(globalThis as Record<symbol, TranslationSource>)[Symbol.for('glossa.source')] = source;

document.addEventListener('astro:before-swap', (event) => {
  gather((event as Event & { newDocument: Document }).newDocument);
});

document.addEventListener('astro:after-swap', () => {
  // The old page's islands unmount on this event too, and must not see the new locale first.
  queueMicrotask(() => {
    isFresh = false;
    for (const listener of listeners) listener();
  });
});
