<script lang="ts">
  import { getTranslations, RichText } from '@glossa/svelte';

  const t = getTranslations('about');
</script>

<svelte:head><title>{t('title')}</title></svelte:head>

<h1>{t('title')}</h1>
<p class="lead">
  <RichText segments={t.rich('tasting', { samples: 1200 })} tags={{ b: 'b' }} />
</p>
<p class="lead">
  <RichText segments={t.rich('promise')} tags={{ link: { as: 'a', href: '/' } }} />
</p>
