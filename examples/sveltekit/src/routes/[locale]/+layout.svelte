<script lang="ts">
  import { TranslationProvider } from '@glossa/svelte';
  import Frame from '#lib/frame.svelte';
  import type { LayoutProps } from './$types';
  import '../../app.css';

  const { data, children }: LayoutProps = $props();
</script>

<TranslationProvider {...data.translations}>
  <Frame>{@render children()}</Frame>
</TranslationProvider>
