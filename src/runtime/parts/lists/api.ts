export { group } from './group.js';
