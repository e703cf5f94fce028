export { spring, type Spring, type SpringConfig, type SpringName } from './spring.js';
export { xyz, type XyzValue } from './xyz.js';
