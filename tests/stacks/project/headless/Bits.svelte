<script>
  import { Dialog, Popover } from 'bits-ui';
  import { anchored, kind, modal, overlay, side } from './shared.js';
</script>

{#if kind === 'popover'}
  <Popover.Root>
    <Popover.Trigger data-test="trigger">Open</Popover.Trigger>
    <Popover.Portal>
      <Popover.Content {side} class="xyz-auto" {...anchored}><p data-test="part" class="xyz-nested"></p></Popover.Content>
    </Popover.Portal>
  </Popover.Root>
{:else}
  <Dialog.Root>
    <Dialog.Trigger data-test="trigger">Open</Dialog.Trigger>
    <Dialog.Portal>
      <Dialog.Overlay class="xyz-auto" {...overlay} />
      <Dialog.Content class="xyz-auto" {...modal}><p data-test="part" class="xyz-nested"></p></Dialog.Content>
    </Dialog.Portal>
  </Dialog.Root>
{/if}
