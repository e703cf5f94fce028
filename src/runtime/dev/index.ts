// Development checks. Each call stands behind a test of NODE_ENV, so that none of this reaches a production build.
export { checkMovers } from './check-movers.js';
export { checkPhrases } from './check-phrases.js';
export { checkProps } from './check-props.js';
export { warnInDevelopment } from './warn.js';
