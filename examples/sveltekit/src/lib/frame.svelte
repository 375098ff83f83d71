<script lang="ts">
  import { getTranslations, RichText } from '@glossa/svelte';
  import { LanguageSwitcher } from '@glossa/svelte/kit';
  import type { Snippet } from 'svelte';

  const { children }: { children: Snippet } = $props();
  const t = getTranslations('site');
</script>

<header>
  <a class="brand" href="/">
    <img src="/favicon.svg" alt="" width="26" height="26">
    {t('name')}
  </a>
  <nav aria-label={t('pages')}>
    <a href="/">{t('teas')}</a>
    <a href="/about">{t('about')}</a>
  </nav>
  <LanguageSwitcher label={t('language')} class="languages" />
</header>

<main>{@render children()}</main>

<footer>
  <RichText segments={t.rich('footer')} tags={{ b: 'b' }} />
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
