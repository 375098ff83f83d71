<!-- @component Makes a locale and its messages available to the components inside it. -->
<script lang="ts">
  import { inheritOptions, type TranslationSource, type TranslatorOptions } from '@glossa/core';
  import type { Snippet } from 'svelte';
  import { outerOptions, provideOptions, track } from './context.ts';

  type Settings = {
    [Name in Exclude<keyof TranslatorOptions, 'namespace'>]?: TranslatorOptions[Name] | undefined;
  };

  interface Props extends Settings {
    /** A locale store, which supplies the locale and its messages. */
    store?: TranslationSource | undefined;
    children?: Snippet;
  }

  const { store, children, ...props }: Props = $props();

  const outer = outerOptions();
  const stored = $derived(track(store));
  const options = $derived(inheritOptions(outer(), stored(), props));
  provideOptions(() => options);
</script>

{@render children?.()}
