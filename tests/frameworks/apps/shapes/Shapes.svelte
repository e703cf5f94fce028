<script>
  import { group, xyz } from 'xyz-motion/svelte';

  let { shape, wrapper, mode } = $props();
  let name = $state('a');
  const names = $derived(name ? [name] : []);
  const ready = Promise.resolve();

  export const show = (next) => (name = next);
</script>

{#snippet line(text)}
  {#if mode === 'group'}<p>{text}</p>{:else}<p transition:xyz|global>{text}</p>{/if}
{/snippet}

{#snippet child(text)}
  {#if shape === 'element'}
    {@render line(text)}
  {:else if shape === 'several'}
    {@render line(text)}{@render line(text)}
  {:else if text === 'a'}
    {@render line(text)}
  {:else}
    {@render line(text)}
  {/if}
{/snippet}

{#snippet block()}
  {#if wrapper === 'if'}
    {#if name === 'a'}{@render child('a')}{:else if name}{@render child('b')}{/if}
  {:else if wrapper === 'key'}
    {#key name}{#if name}{@render child(name)}{/if}{/key}
  {:else if wrapper === 'each'}
    {#each names as each (each)}{@render child(each)}{/each}
  {:else}
    {#await ready then}{#each names as each (each)}{@render child(each)}{/each}{/await}
  {/if}
{/snippet}

{#if mode === 'group'}<div use:group>{@render block()}</div>{:else}{@render block()}{/if}
