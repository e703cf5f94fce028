import { type StyledElement } from '../dom/index.js';
export declare const isHidden: (element: Element) => boolean;
export declare function show(element: StyledElement): void;
export declare function hide(elements: StyledElement[]): void;
