import { type Undo } from '../../runtime/dom/index.js';
export declare function findAnchor(root: ParentNode, hash?: string): HTMLElement | null;
/** Keeps a leaving page where it was seen, whoever scrolls: we, a router that moves the focus, or the reader. */
export declare function pin({ style }: HTMLElement): Undo;
/** Scrolls at once, unless asked to do it as the page's own `scroll-behavior` says. */
export declare function scrollToPlace(target: number | Element, behavior?: ScrollBehavior): void;
/** Focuses the anchor, or the heading, which a screen reader then announces. A page that took focus itself keeps it. */
export declare function moveFocus(page: HTMLElement, anchor: HTMLElement | null): void;
