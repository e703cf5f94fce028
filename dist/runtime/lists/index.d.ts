export { prepareGlide } from './glide.js';
export { group } from './group.js';
