<script>
  const { kind, children } = $props();
</script>

<aside class={kind}>{@render children()}</aside>
