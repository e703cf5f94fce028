// Generated from src/vocabulary/parts.ts by `npm run dist`: do not edit.
export { part as dialogsPart } from '../parts/dialogs/index.js';
export { part as expandPart } from '../parts/expand/index.js';
export { part as sidewaysPart } from '../parts/sideways/index.js';
export { part as crossPart } from '../parts/cross/index.js';
export { part as textPart } from '../parts/text/index.js';
export { part as revealPart } from '../parts/reveal/index.js';
export { part as listsPart } from '../parts/lists/index.js';
export { part as playPart } from '../parts/play/index.js';
export { part as sequencePart } from '../parts/sequence/index.js';
export { part as sharedPart } from '../parts/shared/index.js';
export { part as springPart } from '../parts/spring/index.js';
export { split } from '../parts/text/api.js';
export { reveal } from '../parts/reveal/api.js';
export { group } from '../parts/lists/api.js';
export { play } from '../parts/play/api.js';
export { sequence } from '../parts/sequence/api.js';
export { spring } from '../parts/spring/api.js';
