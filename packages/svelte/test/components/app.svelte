<script>
  import { TranslationProvider } from '@glossa/svelte';
  import Cart from './cart.svelte';

  const { count, name, inner, ...options } = $props();
</script>

<TranslationProvider {...options}>
  {#if inner}
    <TranslationProvider {...inner}><Cart {count} {name} /></TranslationProvider>
  {:else}
    <Cart {count} {name} />
  {/if}
</TranslationProvider>
