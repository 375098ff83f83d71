<!-- @component Renders the result of `t.rich`. Each tag goes to the entry of `tags`, or the snippet, of its name. -->
<script lang="ts">
  import type { RichSegment } from '@glossa/core';
  import type { Component, Snippet } from 'svelte';

  type TagSnippet = Snippet<[children: Snippet]>;

  /** A snippet, an element's name, or an element or a component with its props. */
  // biome-ignore lint/suspicious/noExplicitAny: a component of any props will do.
  type Tag = TagSnippet | string | { as: string | Component<any>; [prop: string]: unknown };

  interface Props {
    segments: readonly RichSegment[];
    tags?: Record<string, Tag | undefined> | TagSnippet;
    [tag: string]: Tag | object | undefined;
  }

  const { segments, ...props }: Props = $props();

  const VOID_ELEMENT = /^(?:area|br|col|embed|hr|img|input|source|track|wbr)$/;

  function tagOf(name: string): Tag | undefined {
    // Not `Object.hasOwn`: for rest props it is also true of inherited names.
    const holder = [props.tags, props].find((one) => one && Object.keys(one).includes(name));
    const tag = (holder as Record<string, Tag> | undefined)?.[name];
    // Among the props, anything but a snippet is there for another reason.
    const isTag = holder !== props || (typeof tag === 'function' && name !== 'children');
    return (isTag && tag) || (name === 'br' ? name : undefined);
  }
</script>

<!-- No white space between the blocks: it would end up in the text. -->
{#snippet list(items: readonly RichSegment[])}{#each items as item}{#if typeof item === 'string'}{item}{:else if 'tag' in item}{@render tagged(tagOf(item.tag), item.children)}{:else}{item.value}{/if}{/each}{/snippet}

{#snippet tagged(tag: Tag | undefined, items: readonly RichSegment[])}
  {#snippet children()}{@render list(items)}{/snippet}
  {#if typeof tag === 'function'}{@render tag(children)}{:else if tag}{@render element(typeof tag === 'string' ? { as: tag } : tag, children)}{:else}{@render children()}{/if}
{/snippet}

{#snippet element({ as: Element, ...attributes }: Extract<Tag, { as: unknown }>, children: Snippet)}
  {#if typeof Element !== 'string'}<Element {...attributes} {children} />{:else if VOID_ELEMENT.test(Element)}<svelte:element this={Element} {...attributes} />{@render children()}{:else}<svelte:element this={Element} {...attributes}>{@render children()}</svelte:element>{/if}
{/snippet}

{@render list(segments)}
