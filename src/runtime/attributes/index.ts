// The `data-xyz-*` attributes.
export { init } from './init.js';
