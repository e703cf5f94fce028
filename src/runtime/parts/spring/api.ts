export { spring, type Spring, type SpringConfig, type SpringName } from '../../values/index.js';
