<script>
  import { group, reveal, xyz } from 'xyz-motion/svelte';

  let { first } = $props();
  let next = $state.raw();
  const { list, keys, className, variant, props: { xyz: phrase, duration } } = $derived(next ?? first);

  export const set = (value) => (next = value);
</script>

{#if variant === 'one-way'}
  {#each keys as id (id)}<p {id} in:xyz={'up-2 duration-30'} out:xyz={{ xyz: 'right-4 ease-linear duration-30' }}>{id}</p>{/each}
{:else if variant === 'out-only'}
  {#each keys as id (id)}<p {id} out:xyz={'fade duration-3'}>{id}</p>{/each}
{:else if variant === 'svg'}
  <svg>{#each keys as id (id)}<circle {id} r="9" out:xyz={'fade duration-30'} />{/each}</svg>
{:else if variant === 'reveal'}
  <p id="a" style="margin-top: 2000px" xyz={phrase} use:reveal>a</p>
{:else if list}
  <div use:group xyz={phrase}>{#each keys as id (id)}<p {id} class={className}>{id}</p>{/each}</div>
{:else}
  {#each keys as id (id)}<p {id} class={className} xyz={phrase} transition:xyz={{ duration }}>{id}</p>{/each}
{/if}
