<script module>
  import { defineMessages } from '@glossa/core';

  const shelf = defineMessages('shelf', {
    title: 'Your shelf',
    books: '{count, plural, one {# book} other {# books}}',
  });
</script>

<script>
  import { getTranslations } from '@glossa/svelte';

  const t = getTranslations(shelf);
</script>

<p>{t('title')}: {t('books', { count: 21 })}</p>
