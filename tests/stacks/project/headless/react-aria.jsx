import { Button, Dialog, DialogTrigger, Modal, ModalOverlay, Popover } from 'react-aria-components';
import { auto, body, mount, trigger } from './react.jsx';
import { anchored, modal, overlay, side } from './shared.js';

/** It passes on only `data-*` attributes. */
const inData = ({ xyz, ...rest }) => auto({ ...rest, 'data-xyz': xyz });
const dialog = <Dialog aria-label="Test">{body}</Dialog>;

mount({
  popover: (
    <DialogTrigger>
      <Button {...trigger} />
      <Popover placement={side} {...inData(anchored)}>
        {dialog}
      </Popover>
    </DialogTrigger>
  ),
  dialog: (
    <DialogTrigger>
      <Button {...trigger} />
      <ModalOverlay {...inData(overlay)}>
        <Modal {...inData(modal)}>{dialog}</Modal>
      </ModalOverlay>
    </DialogTrigger>
  ),
});
