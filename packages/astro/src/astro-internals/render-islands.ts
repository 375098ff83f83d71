import type { TranslatorOptions } from '@glossa/core';
import { getScope } from '@glossa/server/internal';
import type { SSRResult } from 'astro';
import { Fragment, jsx } from 'astro/jsx-runtime';
import { createComponent, render } from 'astro/runtime/server/index.js';
import { type Island, sliceAtRequest } from '../islands/island-messages.ts';
import { type Payload, writeScript } from '../islands/payload.ts';
import { getPageState, getRequestState } from '../request/page-state.ts';
import { getSite } from '../site.ts';
import { sendServerIslandLocale } from './server-island-locale.ts';

const SERVER_TIME_ZONE = new Intl.DateTimeFormat().resolvedOptions().timeZone;

let instructionCount = 0;

/** Each island's script for a translator, since pages repeat both. */
const scripts = new WeakMap<TranslatorOptions, WeakMap<Island, string>>();

function payloadOf(island: Island, options: TranslatorOptions, hasOwnMessages: boolean): Payload {
  const { locale, timeZone = SERVER_TIME_ZONE, formats, keepEmpty, isolate } = options;
  const site = getSite();
  const entries = hasOwnMessages
    ? sliceAtRequest(island, options, site?.precompile ?? true)
    : (island.entries[locale] ?? []);

  const messages: Payload['messages'] = {};
  for (const { key, locale: language, message } of entries) {
    const group = messages[language] ?? Object.create(null);
    group[key] = message;
    messages[language] = group;
  }
  const listReach = new RegExp(island.listReach, 's');
  const listed = entries.map(({ key }) => key).filter((key) => listReach.test(key));
  const defaultLocale = site?.routing.defaultLocale;
  return {
    locale,
    defaultLocale,
    timeZone,
    formats,
    keepEmpty,
    isolate,
    messages,
    listed: listed.length > 0 ? listed : undefined,
  };
}

function scriptOf(island: Island, options: TranslatorOptions, hasOwnMessages: boolean): string {
  const known = scripts.get(options) ?? new WeakMap<Island, string>();
  const script = known.get(island) ?? writeScript(payloadOf(island, options, hasOwnMessages));
  scripts.set(options, known.set(island, script));
  return script;
}

/**
 * What to render before an island, or before a server island: the messages that it needs. It is a
 * render instruction because Astro lifts those out of slots, which an island may not show.
 */
export function islandMessages(result: SSRResult, islands: Island[]): unknown {
  const options = getScope()?.t?.options;
  if (!options) return undefined;
  sendServerIslandLocale(result, options.locale);
  if (islands.length === 0) return undefined;
  const hasOwnMessages = getPageState()?.hasOwnMessages ?? false;
  const request = getRequestState();
  if (request) request.scriptCount += islands.length;
  const instruction = {
    [Symbol.for('astro:render')]: true,
    type: 'renderer-hydration-script',
    // Astro carries out one instruction of each name.
    rendererName: `glossa:${instructionCount++}`,
    render: () =>
      islands
        .map((island) =>
          // What is in a <template> may never reach the document, so it must not count as sent.
          result._metadata.templateDepth > 0
            ? writeScript(payloadOf(island, options, hasOwnMessages), '="template"')
            : scriptOf(island, options, hasOwnMessages),
        )
        .join(''),
  };
  // Before Astro 7.5, a child with a `render` is called to write itself, even if it is an instruction.
  return {
    render: (destination: { write(chunk: unknown): void }) => destination.write(instruction),
  };
}

const IslandMessages = createComponent(
  (result: SSRResult, { islands }: { islands: Island[] }) =>
    render`${islandMessages(result, islands)}`,
);

/** The same for MDX, where an island is a JSX node. */
export function withMessages(node: { props: Record<string, unknown> }, islands: Island[]): unknown {
  const { slot, ...props } = node.props;
  const children = [jsx(IslandMessages, { islands }), { ...node, props }];
  return jsx(Fragment, slot === undefined ? { children } : { slot, children });
}
