<script lang="ts">
  import { getTranslations, RichText } from '@glossa/svelte';
  import { page } from '$app/state';

  const t = getTranslations('error');
  const title = $derived(t('title', { status: page.status }));
</script>

<svelte:head><title>{title}</title></svelte:head>

<h1>{title}</h1>
<p class="lead">
  <RichText segments={t.rich('help')}>
    {#snippet link(children)}<a href="/">{@render children()}</a>{/snippet}
  </RichText>
</p>
