// Lists whose rows enter, leave and glide.
export { prepareGlide } from './glide.js';
export { group } from './group.js';
