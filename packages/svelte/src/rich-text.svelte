<!-- @component Renders the result of `t.rich`. Each tag goes to the snippet of its name. -->
<script lang="ts">
  import type { RichSegment } from '@glossa/core';
  import type { Snippet } from 'svelte';

  type TagSnippet = Snippet<[children: Snippet]>;

  interface Props {
    segments: readonly RichSegment[];
    [tag: string]: TagSnippet | readonly RichSegment[] | undefined;
  }

  const { segments, ...snippets }: Props = $props();

  function snippetOf(tag: string): TagSnippet | undefined {
    // Not `Object.hasOwn`: for rest props it is also true of inherited names.
    const snippet = Object.keys(snippets).includes(tag) && snippets[tag];
    return typeof snippet === 'function' && tag !== 'children' ? snippet : undefined;
  }
</script>

<!-- No white space between the blocks: it would end up in the text. -->
{#snippet list(items: readonly RichSegment[])}{#each items as item}{#if typeof item === 'string'}{item}{:else if 'tag' in item}{@render tag(item.tag, item.children)}{:else}{item.value}{/if}{/each}{/snippet}

{#snippet tag(name: string, items: readonly RichSegment[])}
  {@const snippet = snippetOf(name)}
  {#snippet children()}{@render list(items)}{/snippet}
  {#if snippet}{@render snippet(children)}{:else if name === 'br'}<br />{:else}{@render children()}{/if}
{/snippet}

{@render list(segments)}
