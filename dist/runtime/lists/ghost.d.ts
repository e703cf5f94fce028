import { type StyledElement, type Undo } from '../dom/index.js';
import { type Box } from './layout.js';
export interface Ghost {
    element: StyledElement;
    undos: Undo[];
}
/** Makes a container the frame of its ghosts. WebKit does not position a `tbody`, but does transform one. */
export declare const position: (container: Element) => Undo;
/** Puts removed children back where they were last seen, inert and out of the flow. */
export declare function createGhosts(container: Element, removed: Element[], boxes: Map<Element, Box>): Ghost[];
