import * as ui from 'reka-ui/namespaced';
import { createApp, h, ref } from 'vue';
import { checkbox, combobox, sharedParts, toast } from './radix-like.js';
import { chosen } from './tree.js';

const isOpen = ref(false);
const setOpen = (value) => (isOpen.value = value);

const parts = () => ({
  ...sharedParts(ui),
  checkbox: checkbox(ui.Checkbox),
  combobox: combobox(ui.Combobox),
  toast: toast(ui.Toast, isOpen.value, setOpen, ['onClick', 'onUpdate:open']),
});

const render = (tree) => (tree.type ? h(tree.type, tree.props, { default: () => tree.children.map(render) }) : tree);

createApp({ render: () => render(chosen(parts())) }).mount('main');
