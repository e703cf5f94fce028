export { keepFitted } from './fit.js';
export { drawText, type Draw } from './markup.js';
export { boxPieces, movingPartsOf, PIECES } from './pieces.js';
export { layOutProps } from './props.js';
export type { SplitBy } from './segment.js';
export { split, type SplitOptions } from './split.js';
