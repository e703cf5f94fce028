import type { StyledElement } from './style.js';
/** An element, any iterable of elements, or a selector for the document. */
export type Target = Element | Iterable<Element> | string;
/** `name` is what the caller calls this argument. */
export declare function toElements(target: Target, name?: string): StyledElement[];
