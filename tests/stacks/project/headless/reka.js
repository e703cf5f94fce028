import { Dialog, Popover } from 'reka-ui/namespaced';
import { createApp, h } from 'vue';
import { anchored, kind, modal, overlay, side } from './shared.js';

const auto = (attributes) => ({ ...attributes, class: 'xyz-auto' });
const body = () => h('p', { 'data-test': 'part', class: 'xyz-nested' });
const opened = (Parts, content) => () =>
  h(Parts.Root, () => [h(Parts.Trigger, { 'data-test': 'trigger' }, () => 'Open'), h(Parts.Portal, content)]);

const components = {
  popover: opened(Popover, () => h(Popover.Content, { side, ...auto(anchored) }, body)),
  dialog: opened(Dialog, () => [
    h(Dialog.Overlay, auto(overlay)),
    h(Dialog.Content, auto(modal), () => [h(Dialog.Title), h(Dialog.Description), body()]),
  ]),
};

createApp({ render: components[kind] }).mount('main');
