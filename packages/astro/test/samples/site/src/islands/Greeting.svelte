<script>
  import { getTranslations } from '@glossa/svelte';
  import { onMount } from 'svelte';

  const { id } = $props();
  const t = getTranslations();
  let isLive = $state(false);
  onMount(() => { isLive = true; });
</script>
<p {id} data-live={isLive}>{t('greeting', { name: 'Ada' })} {t('shared')}</p>
