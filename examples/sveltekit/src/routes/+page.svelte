<script lang="ts">
  import { getTranslations, RichText } from '@glossa/svelte';
  import Cup from '#lib/cup.svelte';
  import { teas } from '#lib/teas.ts';

  const t = getTranslations();
</script>

<svelte:head><title>{t('home.title')} · {t('site.name')}</title></svelte:head>

<h1>
  <RichText segments={t.rich('home.headline')}>
    {#snippet em(children)}<em>{@render children()}</em>{/snippet}
  </RichText>
</h1>
<p class="lead">
  <RichText segments={t.rich('home.lead', { count: teas.length })}>
    {#snippet link(children)}<a href="/about">{@render children()}</a>{/snippet}
  </RichText>
</p>

<ul>
  {#each teas as { slug, color, price, picked } (slug)}
    <li>
      <a href="/teas/{slug}">
        <Cup {color} />
        <h2>{t(`teas.${slug}.name`)}</h2>
      </a>
      <p>{t(`teas.${slug}.notes`)}</p>
      <p class="facts">
        {t('home.picked', { date: new Date(picked) })}
        <b>{t('tea.price', { price })}</b>
      </p>
    </li>
  {/each}
</ul>

<style>
  em {
    color: var(--green);
  }

  ul {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(15rem, 1fr));
    gap: 2rem;
    margin: 2.5rem 0 0;
    padding: 0;
    list-style: none;
  }

  li {
    display: flex;
    flex-direction: column;
  }

  li a {
    color: inherit;
    text-decoration: none;
  }

  h2 {
    margin-top: 1rem;
    font-size: 1.35rem;
  }

  li p {
    margin: 0.4rem 0 0;
    color: var(--muted);
  }

  li .facts {
    display: flex;
    justify-content: space-between;
    margin-top: auto;
    padding-top: 0.6rem;
    font-size: 0.85rem;
  }

  b {
    color: var(--ink);
  }
</style>
