export { checkParts } from './check-parts.js';
export { checkPhrases } from './check-phrases.js';
export { checkProps } from './check-props.js';
export { warnInDevelopment } from './warn.js';
