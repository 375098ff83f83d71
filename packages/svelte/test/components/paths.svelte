<script>
  import { accessors } from '@glossa/core';
  import { getTranslations } from '@glossa/svelte';

  const { items } = accessors(getTranslations()).cart;
</script>

<p id="items">{items({ count: 2 })}</p>
