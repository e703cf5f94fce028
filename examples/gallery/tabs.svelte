<script>
  import 'xyz-motion/xyz.css';
  import 'xyz-motion/parts/shared';
  import { group } from 'xyz-motion/svelte';
  import './tabs.css';

  const PANELS = {
    Overview: 'Twelve tasks are open, and three are due today.',
    Activity: 'The launch plan was edited this morning. Two files were added yesterday, and one comment is waiting for your answer.',
    Settings: 'Only members can see this project.',
  };
  const NAMES = Object.keys(PANELS);
  let current = $state(NAMES[0]);

  function onKeyDown(event) {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!step) return;
    current = NAMES.at((NAMES.indexOf(current) + step) % NAMES.length);
    document.getElementById(`${current}-tab`).focus();
  }
</script>

<div class="card tabs" xyz="fade duration-3 out-duration-1">
  <div role="tablist" aria-label="Project">
    {#each NAMES as name (name)}
      <button
        id="{name}-tab"
        role="tab"
        aria-selected={name === current}
        tabindex={name === current ? 0 : -1}
        onclick={() => (current = name)}
        onkeydown={onKeyDown}
      >
        {name}
        {#if name === current}<span class="underline" data-xyz-shared="tab"></span>{/if}
      </button>
    {/each}
  </div>
  <div use:group>
    {#key current}
      <div role="tabpanel" aria-labelledby="{current}-tab">{PANELS[current]}</div>
    {/key}
  </div>
</div>
