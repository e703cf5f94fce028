<script>
  import { group } from 'xyz-motion/svelte';

  let { scene } = $props();
  let next = $state.raw();
  const rows = $derived(next ?? scene.rows);
  const xyz = 'fade ease-linear duration-30';
  const fill = (row, html) => void (row.innerHTML = html);

  export const show = (value) => (next = value);
</script>

<p id="above">Above</p>
{#if scene.isTable}
  <table>
    <thead><tr><th data-name="head"><b>City</b></th><th data-name="head"><b>No.</b></th></tr></thead>
    <tbody id="list" use:group {xyz}>
      {#each rows as { id, html } (id)}<tr {id} class="row" data-name={id} use:fill={html}></tr>{/each}
    </tbody>
  </table>
{:else}
  <div id="list" use:group {xyz}>
    {#each rows as { id, html, style } (id)}<div {id} style={style && Object.entries(style).map((pair) => pair.join(':')).join(';')} class="row" data-name={id} use:fill={html}></div>{/each}
  </div>
{/if}
<p id="below">Below</p>
