<script lang="ts">
  import { Glossa } from '@glossa/svelte/kit';
  import Frame from '#lib/frame.svelte';
  import type { LayoutProps } from './$types';
  import '../app.css';

  const { children }: LayoutProps = $props();
</script>

<Glossa />
<Frame>{@render children()}</Frame>
