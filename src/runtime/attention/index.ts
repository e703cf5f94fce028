// Playing a phrase once, on an element that stays.
export { play } from './play.js';
