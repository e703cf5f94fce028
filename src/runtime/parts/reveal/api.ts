export { reveal, type RevealOptions } from './reveal.js';
