import { ambientSource, type TranslationSource, type TranslatorOptions } from '@glossa/core';
import { getContext, setContext } from 'svelte';
import { createSubscriber } from 'svelte/reactivity';

/** Gives the current options. Reading them in a template or an effect tracks them. */
export type ReadOptions = () => TranslatorOptions | undefined;

const CONTEXT = Symbol.for('glossa.svelte');

export function track(source: TranslationSource | undefined): ReadOptions {
  const subscribe = createSubscriber((update) => source?.subscribe(update));
  return () => {
    subscribe();
    return source?.getOptions();
  };
}

function providedOptions(): ReadOptions | undefined {
  try {
    return getContext(CONTEXT);
  } catch {
    // Outside a component's set-up there is no context, but a request or page may have a locale.
    return undefined;
  }
}

/** The options of the nearest provider, else of the request or page. */
export function outerOptions(): ReadOptions {
  return providedOptions() ?? track(ambientSource());
}

export function provideOptions(read: ReadOptions): void {
  setContext(CONTEXT, read);
}
