import { Accordion, Dialog, DropdownMenu, Popover, Tooltip } from 'radix-ui';
import { auto, body, mount, panelBody, trigger } from './react.jsx';
import { anchored, modal, overlay, panel, side } from './shared.js';

const floating = (Parts, extra) => (
  <Parts.Root>
    <Parts.Trigger {...trigger} />
    <Parts.Portal {...extra}>
      <Parts.Content side={side} {...auto(anchored)}>
        {body}
      </Parts.Content>
    </Parts.Portal>
  </Parts.Root>
);

const accordion = (extra) => (
  <Accordion.Root type="single" collapsible>
    <Accordion.Item value="a">
      <Accordion.Trigger {...trigger} />
      <Accordion.Content {...auto(panel)} {...extra}>
        {panelBody}
      </Accordion.Content>
    </Accordion.Item>
  </Accordion.Root>
);

mount({
  popover: floating(Popover),
  'kept popover': floating(Popover, { forceMount: true }),
  menu: floating(DropdownMenu),
  tooltip: <Tooltip.Provider delayDuration={0}>{floating(Tooltip)}</Tooltip.Provider>,
  dialog: (
    <Dialog.Root>
      <Dialog.Trigger {...trigger} />
      <Dialog.Portal>
        <Dialog.Overlay {...auto(overlay)} />
        <Dialog.Content {...auto(modal)} aria-describedby={undefined}>
          <Dialog.Title />
          {body}
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  ),
  accordion: accordion(),
  'kept accordion': accordion({ forceMount: true }),
});
