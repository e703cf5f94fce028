// Small helpers that know nothing of motion.
export { afterLayout } from './after-layout.js';
export { ancestorsOf } from './ancestors.js';
export { dropIfEmpty, overrideAttribute } from './attributes.js';
export { boxOf, differs, differsInSize, distortionOf, isTable, sumOf, type Box } from './boxes.js';
export { badArgument, guard, report } from './errors.js';
export { listen } from './listen.js';
export { collapsed, escapingFrom, isInFlow, letsMarginsOut, marginBeside, marginOf, neighbourOf } from './margins.js';
export { canAnimate } from './platform.js';
export { noteScrollsIn, restoreScrolls, scrollOf, scrollsAround, type Scrolls } from './scrolling.js';
export { shared } from './shared.js';
export { lengthIn, overrideStyle, setStyle, styleOf, type StyledElement } from './style.js';
export { toElements, type Target } from './target.js';
export { undoAll, type Undo } from './undo.js';
export { whileUpright } from './upright.js';
export { groupBy, isGiven, isObject } from './values.js';
