import { Dialog } from '@ark-ui/react/dialog';
import { Popover } from '@ark-ui/react/popover';
import { auto, body, mount, trigger } from './react.jsx';
import { anchored, modal, overlay, side } from './shared.js';

mount({
  popover: (
    <Popover.Root positioning={{ placement: side }}>
      <Popover.Trigger {...trigger} />
      <Popover.Positioner>
        <Popover.Content {...auto(anchored)}>{body}</Popover.Content>
      </Popover.Positioner>
    </Popover.Root>
  ),
  dialog: (
    <Dialog.Root>
      <Dialog.Trigger {...trigger} />
      <Dialog.Backdrop {...auto(overlay)} />
      <Dialog.Positioner>
        <Dialog.Content {...auto(modal)}>{body}</Dialog.Content>
      </Dialog.Positioner>
    </Dialog.Root>
  ),
});
