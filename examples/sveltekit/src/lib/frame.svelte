<script lang="ts">
  import { getTranslations, RichText } from '@glossa/svelte';
  import type { Snippet } from 'svelte';
  import LanguageSwitcher from '#lib/language-switcher.svelte';
  import { routing } from '#lib/routing.ts';
  import { page } from '$app/state';

  const { children }: { children: Snippet } = $props();
  const t = getTranslations('site');
  const { locale } = $derived(t);
</script>

<svelte:head>
  {#if !page.error}
    {#each routing.alternates(page.url.href) as { hreflang, href } (hreflang)}
      <link rel="alternate" {hreflang} {href}>
    {/each}
  {/if}
</svelte:head>

<header>
  <a class="brand" href={routing.path('home', { locale })}>
    <img src="/favicon.svg" alt="" width="26" height="26">
    {t('name')}
  </a>
  <nav aria-label={t('pages')}>
    <a href={routing.path('home', { locale })}>{t('teas')}</a>
    <a href={routing.path('about', { locale })}>{t('about')}</a>
  </nav>
  <LanguageSwitcher />
</header>

<main>{@render children()}</main>

<footer>
  <RichText segments={t.rich('footer')}>
    {#snippet b(children)}<b>{@render children()}</b>{/snippet}
  </RichText>
</footer>

<style>
  header {
    display: flex;
    flex-wrap: wrap;
    gap: 1rem 2rem;
    align-items: center;
    padding-block: 1.5rem;
  }

  a {
    text-decoration: none;
  }

  .brand {
    display: flex;
    gap: 0.5rem;
    align-items: center;
    margin-inline-end: auto;
    font: 600 1.35rem var(--serif);
  }

  nav {
    display: flex;
    gap: 1.5rem;
  }

  main {
    flex: 1;
    padding-block: 2.5rem 4rem;
  }

  footer {
    padding-block: 1.5rem;
    border-top: 1px solid var(--line);
    color: var(--muted);
    font-size: 0.85rem;
  }
</style>
