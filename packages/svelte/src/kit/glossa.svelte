<!-- @component Put it once in the root layout. It follows navigation, and keeps `lang`, `dir` and hreflang right. -->
<script lang="ts">
  import { hasAlternates } from 'virtual:glossa/kit';
  import { getDirection } from '@glossa/core';
  import AlternateLinks from './alternate-links.svelte';
  import { toTag } from './alternates.ts';
  import { followNavigation } from './navigation.ts';
  import { requireVisit } from './visit.ts';

  interface Props {
    /** `false` leaves out the hreflang links, for a site that writes its own. */
    alternates?: boolean;
  }

  const { alternates = true }: Props = $props();
  const visit = $derived(requireVisit());

  followNavigation();
  $effect.pre(() => {
    document.documentElement.lang = toTag(visit.locale);
    document.documentElement.dir = getDirection(visit.locale);
  });
</script>

{#if hasAlternates && alternates}
  <AlternateLinks />
{/if}
