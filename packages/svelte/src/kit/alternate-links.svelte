<!-- @component A page's hreflang links. -->
<script lang="ts">
  import { page } from '$app/state';
  import { alternatesOf } from './alternates.ts';
  import { requireVisit } from './visit.ts';

  const links = $derived(page.error ? [] : alternatesOf(requireVisit()));
</script>

<svelte:head>
  {#each links as link}
    <link rel="alternate" hreflang={link.hreflang} href={link.href}>
  {/each}
</svelte:head>
