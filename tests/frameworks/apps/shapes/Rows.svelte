<script>
  import { group } from 'xyz-motion/svelte';

  let rows = $state(['a', 'b', 'c']);
  window.setRows = (next) => (rows = next);
</script>

<dl id="blocks" use:group xyz="fade duration-20">
  {#each rows as row (row)}{#if row}<dt>{row}</dt>{/if}{/each}
</dl>
<dl id="pairs" use:group xyz="fade duration-20">
  {#each rows as row (row)}<dt>{row}</dt><dd>{row}</dd>{/each}
</dl>
