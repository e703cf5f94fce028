<script>
  import { group, xyz } from 'xyz-motion/svelte';

  let { scene, picture } = $props();
  let isOn = $state(false);
  const lists = $derived(isOn ? [['b'], ['a', 'c']] : [['a', 'b'], ['c']]);
  const showModal = (dialog) => dialog.showModal();

  export const set = (value) => (isOn = value);
</script>

{#if scene === 'tabs'}
  <nav>
    {#each [false, true] as tab (tab)}<div class="tab">{#if tab === isOn}<i class="line" data-xyz-shared="line"></i>{/if}</div>{/each}
  </nav>
{:else if scene === 'gallery'}
  <img class="thumb" src={picture} alt="" data-xyz-shared="photo" />
  {#if isOn}<dialog use:showModal transition:xyz><img class="photo" src={picture} alt="" data-xyz-shared="photo" /></dialog>{/if}
{:else if scene === 'board'}
  <div class="board">
    {#each lists as names, index (index)}
      <ul use:group>{#each names as name (name)}<li id={name} class="card" data-xyz-shared={name}>{name}</li>{/each}</ul>
    {/each}
  </div>
{:else if scene === 'panels'}
  <div use:group>{#key isOn}<div class="panel" style:height="{isOn ? 140 : 40}px"></div>{/key}</div>
{:else if isOn}
  <section data-xyz-sequence transition:xyz><p class="xyz-nested">a</p><p class="xyz-nested">b</p></section>
{/if}
