export { engine } from '../runtime/parts/text/index.js';
