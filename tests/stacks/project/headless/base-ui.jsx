import { Accordion, Dialog, Menu, Popover, Tooltip } from '@base-ui/react';
import { auto, body, mount, panelBody, trigger } from './react.jsx';
import { anchored, modal, overlay, panel, side } from './shared.js';

const floating = (Parts, extra, triggerProps) => (
  <Parts.Root>
    <Parts.Trigger {...trigger} {...triggerProps} />
    <Parts.Portal {...extra}>
      <Parts.Positioner side={side}>
        <Parts.Popup {...auto(anchored)}>{body}</Parts.Popup>
      </Parts.Positioner>
    </Parts.Portal>
  </Parts.Root>
);

const accordion = (extra) => (
  <Accordion.Root>
    <Accordion.Item>
      <Accordion.Trigger {...trigger} />
      <Accordion.Panel {...auto(panel)} {...extra}>
        {panelBody}
      </Accordion.Panel>
    </Accordion.Item>
  </Accordion.Root>
);

mount({
  popover: floating(Popover),
  'kept popover': floating(Popover, { keepMounted: true }),
  menu: floating(Menu),
  tooltip: floating(Tooltip, {}, { delay: 0 }),
  dialog: (
    <Dialog.Root>
      <Dialog.Trigger {...trigger} />
      <Dialog.Portal>
        <Dialog.Backdrop {...auto(overlay)} />
        <Dialog.Popup {...auto(modal)}>{body}</Dialog.Popup>
      </Dialog.Portal>
    </Dialog.Root>
  ),
  accordion: accordion(),
  'kept accordion': accordion({ keepMounted: true }),
});
