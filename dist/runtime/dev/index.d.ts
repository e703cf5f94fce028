export { checkMovers } from './check-movers.js';
export { checkPhrases } from './check-phrases.js';
export { checkProps } from './check-props.js';
export { warnInDevelopment } from './warn.js';
