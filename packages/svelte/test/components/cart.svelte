<script>
  import { getFormatter, getLocale, getTranslations, RichText } from '@glossa/svelte';

  const { count = 1, name = 'Ada' } = $props();
  const { t } = getTranslations('cart');
  const format = getFormatter();
  const first = getLocale();
</script>

<p id="items" lang={t.locale} dir={t.dir} data-first={first}>{t('items', { count })}</p>
<p id="price">{format.number(1234.5)}</p>
<p id="terms">
  <RichText segments={t.rich('terms', { name })}>
    {#snippet link(children)}<a href="/terms">{@render children()}</a>{/snippet}
    {#snippet b(children)}<b>{@render children()}</b>{/snippet}
  </RichText>
</p>
