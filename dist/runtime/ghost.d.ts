import { type Box } from './layout.js';
import type { Undo } from './types.js';
/** Makes a container the frame of its ghosts. WebKit does not position a `tbody`, but does transform one. */
export declare const position: (container: Element) => Undo;
/** Puts removed children back where they were last seen, inert and out of the flow. Each comes with its undo list. */
export declare function createGhosts(container: Element, removed: [Element, Box][]): [Element, Undo[]][];
