export { stopWaiting, unmarkWaiting, waitForView, type ViewOptions } from './in-view.js';
export { WHILE_SCROLLING } from './pace.js';
export { reveal, revealElements, type RevealOptions } from './reveal.js';
