import { Dialog, DialogBackdrop, DialogPanel, Popover, PopoverButton, PopoverPanel } from '@headlessui/react';
import { useState } from 'react';
import { auto, body, mount, trigger } from './react.jsx';
import { anchored, modal, overlay, side } from './shared.js';

function Modal() {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button {...trigger} onClick={() => setOpen(!isOpen)} />
      <Dialog open={isOpen} onClose={setOpen}>
        <DialogBackdrop transition {...auto(overlay)} />
        <DialogPanel transition {...auto(modal)}>
          {body}
        </DialogPanel>
      </Dialog>
    </>
  );
}

mount({
  popover: (
    <Popover>
      <PopoverButton {...trigger} />
      <PopoverPanel transition anchor={side} {...auto(anchored)}>
        {body}
      </PopoverPanel>
    </Popover>
  ),
  dialog: <Modal />,
});
