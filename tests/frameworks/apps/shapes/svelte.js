// Every shape of child in every block. `mount` returns a function that shows the child of a name, or none.
import { mount as mountSvelte } from 'svelte';
import Shapes from './Shapes.svelte';

export const SHAPES = { element: true, several: true, conditional: true };
export const WRAPPERS = { if: {}, key: {}, each: {}, await: {} };
export const MODES = ['together', 'group'];

export const mount = (target, props) => mountSvelte(Shapes, { target, props, intro: false }).show;
