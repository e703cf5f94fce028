import * as ui from 'bits-ui';
import { mount } from 'svelte';
import { combobox, sharedParts } from './radix-like.js';
import { chosen } from './tree.js';
import Tree from './Tree.svelte';

const tree = chosen({ ...sharedParts(ui), combobox: combobox(ui.Combobox) });

mount(Tree, { target: document.querySelector('main'), props: { tree } });
