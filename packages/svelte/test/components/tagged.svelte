<script>
  import { RichText } from '@glossa/svelte';

  const { segments, tags } = $props();
</script>

<RichText {segments} {tags}>
  {#snippet u(children)}<u>{@render children()}</u>{/snippet}
</RichText>
