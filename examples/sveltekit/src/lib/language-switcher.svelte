<script lang="ts">
  import { createFormatter } from '@glossa/core';
  import { getTranslations } from '@glossa/svelte';
  import { routing } from '#lib/routing.ts';
  import { page } from '$app/state';

  const t = getTranslations('site');
</script>

<!-- A full load lets the server remember the choice and set <html lang>. -->
<nav aria-label={t('language')} data-sveltekit-reload>
  {#each routing.locales as locale (locale)}
    <a
      href={routing.switchLocalePath(page.url.href, locale)}
      hreflang={locale}
      lang={locale}
      aria-current={locale === t.locale ? 'true' : undefined}
    >
      {createFormatter(locale).displayName(locale)}
    </a>
  {/each}
</nav>

<style>
  nav {
    display: flex;
    padding: 0.2rem;
    border: 1px solid var(--line);
    border-radius: 2rem;
    font-size: 0.85rem;
  }

  a {
    padding: 0.25rem 0.8rem;
    border-radius: 2rem;
    text-decoration: none;
    text-transform: capitalize;
  }

  a[aria-current] {
    background: var(--green);
    color: white;
  }
</style>
