<script lang="ts">
  import { getTranslations, RichText } from '@glossa/svelte';
  import Cup from '#lib/cup.svelte';
  import { MOST_TINS } from '#lib/teas.ts';
  import { enhance } from '$app/forms';
  import type { PageProps } from './$types';

  const { data, form }: PageProps = $props();
  const { slug, color, price, minutes, degrees } = $derived(data.tea);
  const t = getTranslations();

  let typed = $state<number | null>(1);
  const count = $derived(typed ?? 0);
</script>

<svelte:head><title>{t(`teas.${slug}.name`)} · {t('site.name')}</title></svelte:head>

<article>
  <Cup {color} />
  <div>
    <a href="/">{t('tea.back')}</a>
    <h1>{t(`teas.${slug}.name`)}</h1>
    <p class="lead">{t(`teas.${slug}.notes`)}</p>
    <p>
      <RichText segments={t.rich('tea.brew', { minutes, degrees })}>
        {#snippet b(children)}<b>{@render children()}</b>{/snippet}
      </RichText>
    </p>
    <form method="POST" use:enhance>
      <label>
        {t('tea.quantity')}
        <input name="count" type="number" min="1" max={MOST_TINS} defaultValue={1} bind:value={typed}>
      </label>
      <button type="submit">{t('tea.order', { count, total: count * price })}</button>
    </form>
    <p role="status">{form?.message}</p>
  </div>
</article>

<style>
  article {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(17rem, 1fr));
    gap: 3rem;
    align-items: center;
  }

  h1 {
    margin-top: 0.75rem;
  }

  form {
    display: flex;
    flex-wrap: wrap;
    gap: 1rem;
    margin-top: 2rem;
  }

  input,
  button {
    padding: 0.6rem 1rem;
    border: 1px solid var(--line);
    border-radius: 0.6rem;
    font: inherit;
  }

  input {
    width: 3rem;
    margin-inline-start: 0.5rem;
  }

  button {
    border-color: var(--green);
    background: var(--green);
    color: white;
    cursor: pointer;
  }

  [role="status"] {
    min-height: 1.6em;
    color: var(--green);
    font-weight: 600;
  }
</style>
