<script lang="ts">
  import { getTranslations, RichText } from '@glossa/svelte';
  import { routing } from '#lib/routing.ts';

  const t = getTranslations('about');
  const home = $derived(routing.path('home', { locale: t.locale }));
</script>

<svelte:head><title>{t('title')}</title></svelte:head>

<h1>{t('title')}</h1>
<p class="lead">
  <RichText segments={t.rich('tasting', { samples: 1200 })}>
    {#snippet b(children)}<b>{@render children()}</b>{/snippet}
  </RichText>
</p>
<p class="lead">
  <RichText segments={t.rich('promise')}>
    {#snippet link(children)}<a href={home}>{@render children()}</a>{/snippet}
  </RichText>
</p>
