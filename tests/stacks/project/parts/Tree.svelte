<script>
  import Tree from './Tree.svelte';

  const { tree } = $props();
</script>

{#snippet inside()}
  {#each tree.children as child, index (index)}<Tree tree={child} />{/each}
{/snippet}

{#if !tree.type}
  {tree}
{:else if typeof tree.type === 'string'}
  <svelte:element this={tree.type} {...tree.props}>{@render inside()}</svelte:element>
{:else}
  <tree.type {...tree.props} children={tree.children.length > 0 ? inside : undefined} />
{/if}
