<script>
import { getTranslations, RichText } from '@glossa/svelte';

const t = getTranslations('home');
</script>

<p lang={t.locale}>
  <RichText segments={t.rich('hello', { name: 'Ada' })}>
    {#snippet b(children)}
      <b>{@render children()}</b>
    {/snippet}
  </RichText>
</p>
