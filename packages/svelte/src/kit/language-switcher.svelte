<!-- @component Links to the current page in each language. It has no styles. -->
<script lang="ts">
  import { routingOptions } from 'virtual:glossa/kit';
  import type { HTMLAttributes } from 'svelte/elements';
  import { toTag } from './alternates.ts';
  import { pageIn } from './links.ts';
  import { requireVisit } from './visit.ts';

  interface Props extends HTMLAttributes<HTMLElement> {
    /** The accessible name of the list, such as `t('nav.language')`. */
    label?: string;
    /** What to call each locale. By default its name in its own language. */
    names?: Record<string, string>;
  }

  const { label, names, ...attributes }: Props = $props();
  const visit = $derived(requireVisit());

  function ownName(tag: string): string | undefined {
    try {
      return new Intl.DisplayNames(tag, { type: 'language' }).of(tag);
    } catch {
      return tag;
    }
  }
</script>

<!-- A switch runs every `load` again, so what a hover had fetched would be thrown away. -->
<nav
  aria-label={label}
  data-sveltekit-preload-data="false"
  data-sveltekit-preload-code="false"
  {...attributes}
>
  <ul>
    {#each routingOptions.locales as locale}
      {@const isCurrent = locale === visit.locale}
      <li>
        <a
          href={pageIn(visit, locale, !isCurrent && routingOptions.prefix === 'never')}
          hreflang={toTag(locale)}
          lang={toTag(locale)}
          aria-current={isCurrent ? 'true' : undefined}
          >{names?.[locale] ?? ownName(toTag(locale))}</a
        >
      </li>
    {/each}
  </ul>
</nav>
