<!-- @component Makes a locale and its messages available to the components inside it. -->
<script lang="ts">
  import { inheritOptions, type TranslationSource, type TranslatorOptions } from '@glossa/core';
  import type { Snippet } from 'svelte';
  import { outerOptions, provideOptions, track } from './context.ts';

  interface Props extends Partial<Omit<TranslatorOptions, 'namespace'>> {
    /** A locale store, which supplies the locale and its messages. */
    store?: TranslationSource;
    children?: Snippet;
  }

  const { store, children, ...props }: Props = $props();

  const outer = outerOptions();
  const stored = $derived(track(store));
  const options = $derived(inheritOptions(outer(), { ...stored(), ...props }));
  provideOptions(() => options);
</script>

{@render children?.()}
