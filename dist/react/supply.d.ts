import type { StyledElement, Undo } from '../runtime/dom/index.js';
import type { ChildProps } from './child.js';
/** Writes whatever of the phrase, classes and styles the node lacks. */
export declare const supplyMissing: (node: StyledElement, props: ChildProps, attribute: string) => Undo[];
