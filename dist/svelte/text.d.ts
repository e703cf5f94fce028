export { keepFitted, layOutProps } from '../runtime/text/index.js';
